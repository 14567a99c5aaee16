//! Statements, declarations and directives.

use super::writer::Tail;
use super::{Generator, Rules};

impl Generator<'_, '_> {
    pub(super) fn block(&mut self) {
        self.between("{", "}", Self::directives);
    }

    fn directives(&mut self) {
        for _ in 0..self.choose(4) {
            self.directive();
        }
    }

    /// A statement or a declaration.
    pub(super) fn directive(&mut self) {
        if !self.one_in(3) {
            return self.statement();
        }
        if self.ts_one_in(6) {
            return self.ts_rarity();
        }
        if self.is_js() {
            return self.js_declaration();
        }
        if self.one_in(6) {
            let pragma = self.out.dice.pick(&["use strict", "use a ( 4 ) ? , b", "use a ( 4 )"]);
            self.write(pragma);
            // Only a bare name could take an argument.
            return self.out.semicolon(if pragma.ends_with(')') {
                Tail::Complete
            } else {
                Tail::Takes("(")
            });
        }
        while self.one_in(3) {
            self.write_one_of(&["private", "static", "true", "a . b ( 1 )"]);
            self.out.same_line();
        }
        self.es4_definition();
    }

    fn js_declaration(&mut self) {
        if self.ts_one_in(2) {
            return self.ts_declaration();
        }
        match self.out.dice.below(4) {
            0 => self.variables("let"),
            1 => self.variables("const"),
            2 => self.function(true),
            _ => self.class(true),
        }
    }

    fn es4_definition(&mut self) {
        match self.out.dice.below(6) {
            0 => self.variables("const"),
            1 => self.function(true),
            2 => self.block(),
            3 => {
                self.write("class C");
                if self.one_in(2) {
                    self.write("extends");
                    self.type_expression();
                }
                self.block();
            }
            4 if self.depth == 0 => {
                self.write_one_of(&["package", "package p . q", "package 'p'"]);
                self.block();
            }
            _ => {
                self.write_one_of(&[
                    "namespace N",
                    "import a . get",
                    "import x = 'p'",
                    "use namespace ( a , /a/ )",
                ]);
                self.out.semicolon(Tail::Complete);
            }
        }
    }

    fn variables(&mut self, keyword: &str) {
        self.declarators(keyword);
        self.out.semicolon(self.out.tail);
    }

    fn declarators(&mut self, keyword: &str) {
        self.write(keyword);
        loop {
            let is_pattern = self.is_js() && self.one_in(4);
            match keyword {
                _ if is_pattern => self.target(),
                "var" => self.write_name(),
                _ => self.write_fresh_name(),
            }
            self.out.tail = Tail::Complete;
            self.type_annotation();
            if is_pattern || keyword == "const" && self.is_js() || self.one_in(2) {
                self.write("=");
                if !self.is_js() && self.one_in(6) {
                    self.write("private");
                    self.out.same_line();
                    self.write("a");
                    self.out.tail = Tail::Open;
                } else {
                    self.assignment();
                }
            }
            if !self.one_in(3) {
                return;
            }
            self.write(",");
        }
    }

    fn substatement(&mut self) {
        if self.is_js() && !self.rules.strict && self.one_in(12) {
            // No declaration can stand here, so whatever follows the line break is a new statement.
            self.write("let");
            return self.out.semicolon(Tail::Operand);
        }
        self.under(self.rules, Self::statement);
    }

    fn head(&mut self, keyword: &str) {
        self.write(keyword);
        self.between("(", ")", Self::expression);
    }

    fn statement(&mut self) {
        match self.choose(16) {
            1 => self.block(),
            2 | 3 => self.variables("var"),
            4 => {
                self.head("if");
                self.substatement();
                if self.one_in(2) {
                    self.write("else");
                    self.substatement();
                }
            }
            5 => {
                let keyword = if !self.rules.strict && self.one_in(3) { "with" } else { "while" };
                self.head(keyword);
                self.substatement();
            }
            6 => {
                self.write("do");
                self.substatement();
                self.head("while");
                self.out.semicolon(Tail::Complete);
            }
            7 | 8 => {
                self.write("for");
                let start = self.out.len();
                self.for_head();
                // A `var` in the body could clash with a contextual name that the head declares.
                if ["let", "const", "using"].iter().any(|word| self.out.has_written(word, start)) {
                    self.write("/a/");
                    self.out.semicolon(Tail::Operand);
                } else {
                    self.substatement();
                }
            }
            9 => {
                self.head("switch");
                self.between("{", "}", |this| {
                    this.between("case", ":", Self::expression);
                    this.directives();
                    this.write("default :");
                    this.directives();
                });
            }
            10 => {
                for part in ["try", "catch ( e )", "finally"] {
                    self.write(part);
                    self.block();
                }
            }
            11 => self.labelled(),
            12 if self.rules.in_function && self.one_in(2) => {
                self.write("return");
                self.out.semicolon(Tail::Complete);
            }
            12 | 13 => {
                self.write(if self.rules.in_function { "return" } else { "throw" });
                self.out.same_line();
                self.expression();
                self.out.semicolon(self.out.tail);
            }
            14 if self.is_js() => {
                self.write("debugger");
                self.out.semicolon(Tail::Complete);
            }
            _ => {
                self.out.at_restricted_start = true;
                self.expression();
                self.out.semicolon(self.out.tail);
            }
        }
    }

    fn labelled(&mut self) {
        let label = self.fresh_name();
        self.write(&format!("{label} :"));
        if self.one_in(2) {
            return self.substatement();
        }
        self.between("while ( a ) {", "}", |this| {
            this.write_one_of(&["break", "continue"]);
            if this.one_in(2) {
                this.out.same_line();
                this.write(&label);
            }
            this.out.semicolon(Tail::Complete);
            this.directive();
        });
    }

    fn for_head(&mut self) {
        let can_await = self.rules.is_async && !self.rules.only_reserves;
        let no_in = Rules { no_in: true, ..self.rules };
        match self.out.dice.below(if self.is_js() { 5 } else { 3 }) {
            0 | 1 => self.between("(", ")", |this| {
                this.under(no_in, |this| match this.out.dice.below(3) {
                    0 => this.declarators("var"),
                    1 if this.is_js() => this.declarators("let"),
                    _ => {
                        this.out.at_restricted_start = true;
                        this.expression();
                    }
                });
                for _ in 0..2 {
                    this.write(";");
                    this.list(Self::assignment);
                }
            }),
            2 => self.between("(", ")", |this| {
                if !this.rules.strict && this.one_in(3) {
                    this.write("var a =");
                    this.under(no_in, Self::assignment);
                } else {
                    this.write_one_of(&["a", "of", "var of", "var async"]);
                }
                this.write("in");
                this.expression();
            }),
            3 if can_await => self.between("await (", ")", |this| {
                if this.one_in(3) {
                    for word in ["await", "using"] {
                        this.write(word);
                        this.out.same_line();
                    }
                    this.write("of of");
                } else {
                    this.write_one_of(&["async of", "const of of"]);
                }
                this.assignment();
            }),
            _ => self.between("(", ")", |this| {
                if this.one_in(3) {
                    this.write_one_of(&["let", "const"]);
                    this.target();
                } else {
                    this.write_one_of(&[
                        "a",
                        "of",
                        "using",
                        "a . of",
                        "let of",
                        "var of",
                        "var async",
                        "let async",
                    ]);
                }
                this.write("of");
                this.assignment();
            }),
        }
    }

    /// An `import` or an `export`.
    pub(super) fn module_item(&mut self, has_default: &mut bool) {
        let name = self.fresh_name();
        match self.out.dice.below(5) {
            0 if self.ts_one_in(3) => self.ts_import(&name),
            0 | 1 => {
                let clause = self.out.dice.pick(&[
                    "import",
                    "import # from",
                    "import * as # from",
                    "import #a , { if as # , 'from' as #b } from",
                    "export * from",
                    "export * as '#' from",
                    "export { do as #a , while as #b } from",
                    "export { default as # } from",
                ]);
                self.write(&clause.replace('#', &name));
                self.write("'m'");
                if self.one_in(2) {
                    let key = self.property_name();
                    self.write(&format!("with {{ {key} : 'json' }}"));
                }
                self.out.semicolon(Tail::Complete);
            }
            2 if !std::mem::replace(has_default, true) => {
                self.write("export default");
                match self.out.dice.below(4) {
                    0 => return self.function(true),
                    1 => return self.write_one_of(&["function ( ) { }", "class { }"]),
                    2 => self.write("{ } / 2"),
                    _ => {
                        self.out.at_restricted_start = true;
                        self.assignment();
                    }
                }
                self.out.semicolon(self.out.tail);
            }
            3 => {
                self.write("export { }");
                self.out.semicolon(Tail::Takes("from"));
            }
            2 => {
                self.write_one_of(&["import . meta / 2", "import ( 'm' ) / 2"]);
                self.out.semicolon(Tail::Operand);
            }
            _ => {
                self.write("export");
                self.js_declaration();
            }
        }
    }
}
