// @ts-check
// Answers one JSON request a line, {source, name}, with one line of JSON: the roles, imports and exports that
// TypeScript's tree gives, or null if it refuses the source. Offsets count UTF-16 units.

/** @type {typeof import("typescript")} */
const ts = require(process.argv[1]);
const K = ts.SyntaxKind;

/** @typedef {import("typescript").Node} Node */
/** @typedef {"keyword" | "variable" | "property" | "type" | "tag" | "attribute"} Role */

const PREDEFINED = new Set([
  K.AnyKeyword, K.BigIntKeyword, K.BooleanKeyword, K.IntrinsicKeyword, K.NeverKeyword, K.NumberKeyword,
  K.ObjectKeyword, K.StringKeyword, K.SymbolKeyword, K.UndefinedKeyword, K.UnknownKeyword,
]);
const TAGS = new Set([
  K.JsxOpeningElement, K.JsxSelfClosingElement, K.JsxClosingElement, K.JsxOpeningFragment, K.JsxClosingFragment,
]);
const MEMBERS = new Set([
  K.PropertyAssignment, K.PropertyDeclaration, K.PropertySignature, K.MethodDeclaration, K.MethodSignature,
  K.GetAccessor, K.SetAccessor, K.EnumMember, K.ImportAttribute,
]);

/**
 * Whether `node` is its parent's `field`.
 * @param {Node} node
 * @param {string} field
 */
const fills = (node, field) => Reflect.get(node.parent, field) === node;

/**
 * The whole of the dotted name that `node` is a part of.
 * @param {Node} node
 * @returns {Node}
 */
function wholeName(node) {
  const { parent } = node;
  const goesOn = ts.isQualifiedName(parent) || ts.isPropertyAccessExpression(parent) || ts.isJsxNamespacedName(parent);
  return goesOn ? wholeName(parent) : node;
}

/**
 * @param {Node} node A name, or a dot or colon in one.
 * @returns {Role | undefined}
 */
function roleInTag(node) {
  const whole = wholeName(node);
  if (fills(whole, "tagName")) return "tag";
  return ts.isJsxAttribute(whole.parent) && fills(whole, "name") ? "attribute" : undefined;
}

/** @param {Node} name */
function namesType(name) {
  const whole = wholeName(name);
  const { parent } = whole;
  if (ts.isExpressionWithTypeArguments(parent) && ts.isHeritageClause(parent.parent)) {
    return parent.parent.token === K.ImplementsKeyword || ts.isInterfaceDeclaration(parent.parent.parent);
  }
  if (ts.isImportTypeNode(parent)) return !parent.isTypeOf;
  const declares = [ts.isTypeParameterDeclaration, ts.isTypeAliasDeclaration, ts.isInterfaceDeclaration];
  return ts.isTypeReferenceNode(parent) || declares.some((is) => is(parent));
}

/**
 * @param {import("typescript").Identifier} name
 * @returns {Role}
 */
function roleOfName(name) {
  const { parent } = name;
  const whole = wholeName(name);
  // The tree has a name for `this` as a parameter, for `as const`, and for `declare global`.
  const isGlobal = parent.flags & ts.NodeFlags.GlobalAugmentation && ts.isModuleDeclaration(parent);
  const isThis = name.text === "this" && (ts.isParameter(parent) || ts.isTypeQueryNode(whole.parent));
  const followsDot = ts.isQualifiedName(parent) && parent.right === name;
  if (isGlobal || ts.isConstTypeReference(parent) || (isThis && !followsDot)) return "keyword";
  if (namesType(name)) return "type";

  const isMember = MEMBERS.has(parent.kind) || ts.isPropertyAccessExpression(parent) || ts.isMetaProperty(parent);
  const isNested = ts.isModuleDeclaration(parent) && parent.flags & ts.NodeFlags.NestedNamespace;
  const isKey = ts.isBindingElement(parent) && fills(name, "propertyName");
  const isProperty = ((isMember || isNested) && fills(name, "name")) || isKey;
  return isProperty || followsDot || ts.isImportTypeNode(whole.parent) ? "property" : "variable";
}

/**
 * @param {Node} token
 * @returns {Role | undefined}
 */
function roleOf(token) {
  const { kind, parent } = token;
  if (ts.isIdentifier(token)) return roleInTag(token) ?? roleOfName(token);
  if (kind === K.PrivateIdentifier || kind === K.ConstructorKeyword) return "property";
  if (PREDEFINED.has(kind)) return "type";
  if (kind >= K.FirstKeyword && kind <= K.LastKeyword) return roleInTag(token) ?? "keyword";
  if (kind === K.DotToken || kind === K.ColonToken) return roleInTag(token);

  const isAngle = [K.LessThanToken, K.LessThanLessThanToken, K.GreaterThanToken, K.LessThanSlashToken].includes(kind);
  if (!TAGS.has(parent.kind)) return isAngle && !ts.isBinaryExpression(parent) ? "type" : undefined;
  const isOuter = token.getStart() === parent.getStart() || token.end === parent.end;
  return isAngle && !isOuter ? "type" : isAngle || kind === K.SlashToken ? "tag" : undefined;
}

/**
 * Adds the start and the role of each token under `node` that has one.
 * @param {Node} node
 * @param {[number, Role][]} roles
 */
function addRoles(node, roles) {
  if (ts.isJSDoc(node)) return;
  if (!ts.isToken(node)) return node.getChildren().forEach((child) => addRoles(child, roles));
  const role = node.kind === K.EndOfFileToken ? undefined : roleOf(node);
  if (role) roles.push([node.getStart(), role]);
  if (node.kind === K.LessThanSlashToken) roles.push([node.end - 1, "tag"]);
}

/** @param {Node} node */
const span = (node) => [node.getStart(), node.end];

/**
 * @param {Node} node
 * @returns {[kind: string, specifier: Node | undefined, typeOnly: boolean] | undefined}
 */
function asImport(node) {
  if (ts.isImportDeclaration(node)) return ["import", node.moduleSpecifier, !!node.importClause?.isTypeOnly];
  if (ts.isExportDeclaration(node)) return node.moduleSpecifier && ["import", node.moduleSpecifier, node.isTypeOnly];
  if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference)) {
    return ["import", node.moduleReference.expression, node.isTypeOnly];
  }
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) {
    return ["dynamicImport", node.argument.literal, true];
  }
  if (!ts.isCallExpression(node)) return undefined;
  const { expression: callee, arguments: [first, ...more] } = node;
  if (callee.kind === K.ImportKeyword) return ["dynamicImport", first, false];
  const isRequire = ts.isIdentifier(callee) && callee.text === "require" && !node.questionDotToken;
  return isRequire && first && !more.length && ts.isStringLiteralLike(first) ? ["require", first, false] : undefined;
}

/**
 * @param {Node} node
 * @param {unknown[]} imports
 */
function addImports(node, imports) {
  const found = asImport(node);
  if (found) {
    const [kind, specifier, typeOnly] = found;
    const literal = specifier && ts.isStringLiteralLike(specifier) ? [specifier.text, ...span(specifier)] : null;
    const hasAttributes = ts.isImportDeclaration(node) || ts.isExportDeclaration(node);
    const attributes = (hasAttributes && node.attributes?.elements) || [];
    const pairs = attributes.map(({ name, value }) => [name.text, Reflect.get(value, "text")]);
    // A type's node also holds the `typeof` before the call, and the names after it.
    const parts = ts.isImportTypeNode(node) ? node.getChildren() : [];
    const first = parts.find((part) => part.kind === K.ImportKeyword) ?? node;
    const last = parts.find((part) => part.kind === K.CloseParenToken) ?? node;
    imports.push([kind, literal, typeOnly, pairs, [first.getStart(), last.end]]);
  }
  ts.forEachChild(node, (child) => addImports(child, imports));
}

/**
 * @param {import("typescript").BindingName} target
 * @returns {Node[]}
 */
function boundBy(target) {
  if (ts.isIdentifier(target)) return [target];
  return [...target.elements].flatMap((element) => (ts.isBindingElement(element) ? boundBy(element.name) : []));
}

/**
 * @param {import("typescript").Statement} statement
 * @returns {[name: Node, typeOnly: boolean][]}
 */
function exportedBy(statement) {
  const child = (/** @type {number} */ kind) => statement.getChildren().filter((part) => part.kind === kind);
  if (ts.isExportAssignment(statement)) return child(K.DefaultKeyword).map((word) => [word, false]);
  if (ts.isExportDeclaration(statement)) {
    const { exportClause: clause, isTypeOnly } = statement;
    if (!clause) return child(K.AsteriskToken).map((star) => [star, isTypeOnly]);
    if (ts.isNamespaceExport(clause)) return [[clause.name, isTypeOnly]];
    return clause.elements.map((element) => [element.name, isTypeOnly || element.isTypeOnly]);
  }
  const modifiers = (ts.canHaveModifiers(statement) && ts.getModifiers(statement)) || [];
  if (!modifiers.some(({ kind }) => kind === K.ExportKeyword)) return [];
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap(({ name }) => boundBy(name)).map((name) => [name, false]);
  }
  const isType = ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement);
  const name = modifiers.find(({ kind }) => kind === K.DefaultKeyword) ?? Reflect.get(statement, "name");
  return [[name, isType || (ts.isImportEqualsDeclaration(statement) && statement.isTypeOnly)]];
}

/** @param {import("typescript").Statement} statement */
function exportsOf(statement) {
  // Decorators may come before `export`.
  const modifiers = (ts.canHaveModifiers(statement) && ts.getModifiers(statement)) || [];
  const start = (modifiers.find(({ kind }) => kind === K.ExportKeyword) ?? statement).getStart();
  return exportedBy(statement).map(([name, typeOnly]) => {
    const text = Reflect.get(name, "text") ?? name.getText();
    return [[text, ...span(name)], typeOnly, [start, statement.end]];
  });
}

/** @param {{source: string, name: string}} request */
function answer({ source, name }) {
  const file = ts.createSourceFile(name, source, ts.ScriptTarget.Latest, true);
  if (Reflect.get(file, "parseDiagnostics").length > 0) return null;
  /** @type {[[number, Role][], unknown[]]} */
  const [roles, imports] = [[], []];
  addRoles(file, roles);
  // After an `await` at the top level, the tree may hold a statement twice.
  const statements = [...new Map(file.statements.map((statement) => [statement.pos, statement])).values()];
  statements.forEach((statement) => addImports(statement, imports));
  return { isModule: ts.isExternalModule(file), roles, imports, exports: statements.flatMap(exportsOf) };
}

require("node:readline").createInterface({ input: process.stdin }).on("line", (line) => {
  try {
    console.log(JSON.stringify(answer(JSON.parse(line))));
  } catch (error) {
    // A few generated programs fail one of TypeScript's own assertions.
    if (!`${error}`.includes("Debug Failure")) throw error;
    console.log("null");
  }
});
