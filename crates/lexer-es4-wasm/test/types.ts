// It is only compiled. Each `@ts-expect-error` fails if the line after it is accepted.

import { kindNames, scanModule, stripLiterals, tokenize } from "lexer-es4";
import type { Import, Kind, Options, Role, Token } from "lexer-es4";

const options: Options = { dialect: "tsx", roles: true };
const tokens = tokenize("", options);

export const all: Token[] = [...tokens];
export const first: [Kind, number, Role | undefined, string | null | undefined] = [all[0].kind, all[0].start, all[0].role, all[0].value];
export const fromArrays: [Kind, Uint32Array] = [kindNames[tokens.kinds[0]], tokens.starts];
export const imports: Import[] = scanModule("").imports;
export const stripped: string = stripLiterals("", { filename: "a.ts" });

// @ts-expect-error There is no such dialect.
tokenize("", { dialect: "flow" });
// @ts-expect-error There is no such kind.
export const isName = all[0].kind === "name";
// @ts-expect-error It may be null.
export const specifier: string = imports[0].specifier;
