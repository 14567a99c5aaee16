// Answers one JSON request a line, with one line of JSON.
//   {number}: the bits of Number(number), in decimal.
//   {source, plugins, type}: {tokens}, as [start, end, class], from a full parse by Babel; or if that
//   refuses the source, {refusal}, which is null if TypeScript's parser accepts it.
const babel = require(process.argv[1]);
const typescript = require(process.argv[2]);

const CLASSES = {
  jsxName: "name", name: "name", num: "number", bigint: "bigint", string: "string",
  regexp: "regexp", jsxText: "jsxText", eof: "end",
};

function* classes(source, tokens) {
  for (let index = 0; index < tokens.length; index++) {
    const { start, end, type } = tokens[index];
    // Babel gives a piece of a template as three tokens, and a private name as two.
    if (tokens[index + 1]?.type.label === "template") yield [start, tokens[(index += 2)].end, "template"];
    else if (type.label === "#") yield [start, tokens[++index].end, "privateName"];
    else if (type.keyword) yield [start, end, "name"];
    else if (CLASSES[type.label]) yield [start, end, CLASSES[type.label]];
    // It cuts `>>` and `<<` in types, and we do not. Both sides cut all such for the comparison.
    else if ("<>".includes(source[start])) for (let at = start; at < end; at++) yield [at, at + 1, "punctuator"];
    else yield [start, end, "punctuator"];
  }
}

function suitsTypeScript(source, name) {
  try {
    const file = typescript.createSourceFile(name, `${source}\n;export {}`, typescript.ScriptTarget.Latest);
    return file.parseDiagnostics.length === 0;
  } catch {
    return false;
  }
}

function parse({ source, plugins, type }) {
  try {
    // With recovery, it goes on after an error that is not one of syntax, such as a name clash.
    const options = { sourceType: type, tokens: true, errorRecovery: true };
    const { tokens } = babel.parse(source, { ...options, plugins: [...plugins, "decorators", "decoratorAutoAccessors"] });
    return { tokens: [...classes(source, tokens.filter((token) => token.type.label))] };
  } catch (error) {
    return { refusal: suitsTypeScript(source, plugins.includes("jsx") ? "a.tsx" : "a.ts") ? null : `${error}` };
  }
}

const bits = (number) => `${new BigUint64Array(Float64Array.of(Number(number)).buffer)[0]}`;

require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
  const request = JSON.parse(line);
  console.log(JSON.stringify("number" in request ? bits(request.number) : parse(request)));
});
