// Reads one JSON request a line, {source, type}, parses it in full with acorn, and prints its tokens
// in the form that javascript.rs compares: a line with the source type, a line for each token, and
// an empty line. If acorn refuses the source, the first line is V8's verdict instead.
// Offsets count UTF-8 bytes, and text is UTF-16 in hex.
const acorn = require(process.argv[1]);
const vm = require("vm");
const types = acorn.tokTypes;

// Acorn calls a keyword a name where it is a property, and never reserves the last three.
const KEYWORDS = new Set([...Object.keys(acorn.keywordTypes), "await", "enum", "yield"]);

const hex = (text) => Buffer.from(text, "utf16le").toString("hex");

function parse(source, type) {
  const tokens = [];
  acorn.parse(source, { ecmaVersion: "latest", sourceType: type, onToken: tokens });
  return [type, tokens];
}

// Acorn misreads a few valid programs, such as `await /=/`, so its refusals get a second opinion.
function v8Verdict(source, type) {
  try {
    new (type === "module" ? vm.SourceTextModule : vm.Script)(source);
    return "valid";
  } catch (error) {
    return `${error}`;
  }
}

function describe(token, written) {
  const { type, value } = token;
  if (type === types.name || type.keyword) {
    return KEYWORDS.has(written) ? `keyword ${written}` : `identifier ${hex(value)}`;
  }
  if (type === types.num && typeof value === "bigint") return `bigint ${value}`;
  if (type === types.num) return `number ${new BigUint64Array(Float64Array.of(value).buffer)[0]}`;
  if (type === types.string) return `string ${hex(value)}`;
  if (type === types.privateId) return `privateName ${hex(value)}`;
  if (type === types.regexp) return `regexp ${hex(value.pattern)} ${hex(value.flags)}`;
  return type === types.eof ? "endOfInput" : `punctuator ${written}`;
}

function* lines(source, tokens) {
  let [unit, byte] = [0, 0];
  const offset = (to) => (byte += Buffer.byteLength(source.slice(unit, (unit = to))));
  const isText = (token) => token?.type === types.template || token?.type === types.invalidTemplate;
  for (let index = 0; index < tokens.length; index++) {
    const { start } = tokens[index];
    let what;
    if (isText(tokens[index + 1])) {
      // Acorn gives a piece of a template and its two delimiters as three tokens.
      const text = tokens[index + 1];
      const raw = source.slice(text.start, text.end).replace(/\r\n?/g, "\n");
      what = `template ${text.type === types.template ? hex(text.value) : "invalid"} ${hex(raw)}`;
      index += 2;
    } else {
      what = describe(tokens[index], source.slice(start, tokens[index].end));
    }
    if (acorn.lineBreak.test(source.slice(unit, start))) yield "lineBreak";
    yield `${offset(start)} ${offset(tokens[index].end)} ${what}`;
  }
}

require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
  const { source, type } = JSON.parse(line);
  let found;
  try {
    found = parse(source, type ?? "script");
  } catch (error) {
    try {
      if (type) throw error;
      found = parse(source, "module");
    } catch {
      return console.log(`${v8Verdict(source, type)}\n`);
    }
  }
  console.log([found[0], ...lines(source, found[1]), ""].join("\n"));
});
