//! TypeScript's types, and its own declarations.

use super::writer::Tail;
use super::{Generator, Rules};

impl Generator<'_, '_> {
    pub(super) fn ts_type(&mut self) {
        match self.choose(8) {
            1 => {
                if self.one_in(3) {
                    self.write_one_of(&["new", "abstract new"]);
                }
                self.type_parameters();
                let parameters =
                    ["( )", "( # )", "( # ? : T , ... b )", "( a , # : T )", "( { # } : T )"];
                self.write_with_word(&parameters);
                self.out.same_line();
                self.write("=>");
                self.under(self.rules, Self::ts_type);
            }
            2 => {
                self.union();
                self.out.same_line();
                self.write("extends");
                if self.one_in(4) {
                    self.write("infer U extends");
                }
                self.under(self.rules, Self::union);
                self.between("?", ":", Self::ts_type);
                self.under(self.rules, Self::ts_type);
            }
            _ => self.union(),
        }
    }

    fn union(&mut self) {
        self.primary_type();
        while self.one_in(5) {
            self.write_one_of(&["|", "&"]);
            self.primary_type();
        }
    }

    fn primary_type(&mut self) {
        match self.choose(8) {
            1 => self.between("[", "]", |this| this.list(Self::ts_type)),
            2 => {
                self.write_with_word(&[
                    "{ do ( ) : void ; # ? :",
                    "{ [ # : string ] :",
                    "{ [ # in T ] :",
                    "{ # < T > ( ) :",
                ]);
                self.under(self.rules, Self::ts_type);
                self.write("}");
            }
            3 => self.between("`${", "}/`", Self::ts_type),
            4 => self.between("( keyof T | (", ") )", Self::ts_type),
            5 | 6 => {
                match self.word() {
                    // These are operators wherever a type starts.
                    "abstract" | "asserts" | "infer" | "keyof" | "readonly" | "unique" => {
                        self.write("T")
                    }
                    word if self.one_in(2) => self.write(word),
                    _ => self.write_with_word(&[
                        "a . if",
                        "a . #",
                        "import ( 'm' )",
                        "import ( 'm' ) . #",
                    ]),
                }
                self.type_arguments();
            }
            _ => self.write_with_word(&[
                "T", "void", "number", "typeof #", "keyof T", "'s'", "- 1", "this",
            ]),
        }
        // Babel refuses `-1[]`, and so could not vouch for the rest of the program.
        if self.one_in(6) && !self.out.ends_with("1") {
            self.out.same_line();
            self.write("[ ]");
        }
        // A type takes no operator from the next line, but for `|` and `&`, which start no statement.
        self.out.tail = Tail::Complete;
    }

    /// In TypeScript, perhaps `<A, B>`.
    pub(super) fn type_arguments(&mut self) {
        if self.ts_one_in(2) {
            self.out.same_line();
            self.write("<");
            self.under(self.rules, Self::ts_type);
            if self.one_in(3) {
                self.write(", A<B>");
            }
            // So that it may join the last one.
            self.out.verbatim(">");
        }
    }

    /// In TypeScript, perhaps parameters that no element could start with.
    pub(super) fn type_parameters(&mut self) {
        if self.ts_one_in(4) {
            let name = self.word();
            let start = match name {
                // Before `extends`, TypeScript takes these for modifiers.
                "abstract" | "accessor" | "async" | "declare" | "out" | "override" | "readonly" => {
                    "< # , U ="
                }
                _ => self.out.dice.pick(&["< # extends", "< # , U =", "< T extends A , # extends"]),
            };
            let start = start.replace('#', name);
            self.between(&start, ">", Self::union);
        }
    }

    /// Writes one of the `options`, with a contextual word for its `#`.
    fn write_with_word(&mut self, options: &[&str]) {
        let tokens = self.out.dice.pick(options).replace('#', self.word());
        self.write(&tokens);
    }

    /// Perhaps a result type. In a conditional's first branch, it is one that the other could not start with.
    pub(super) fn arrow_result_type(&mut self) {
        if !self.rules.in_branch {
            self.type_annotation();
        } else if self.ts_one_in(3) {
            if self.one_in(3) {
                return self.write(": void");
            }
            self.write_one_of(&[": T |", ": a . T &"]);
            self.primary_type();
        }
    }

    /// Writes each of `words` on the line of the one before.
    fn write_on_one_line(&mut self, words: &str) {
        for word in words.split(' ') {
            self.out.same_line();
            self.write(word);
        }
    }

    /// A statement in which one rule alone decides how a slash after it is read.
    pub(super) fn ts_rarity(&mut self) {
        let choice = self.out.dice.below(10);
        if choice == 9 {
            self.write("for ( using");
            self.out.same_line();
            let name = self.fresh_name();
            return self.write(&format!("{name} of /a/ ) {{ }}"));
        }
        self.write(if choice < 2 { "declare" } else { "a =" });
        match choice {
            0 => {
                self.write_on_one_line("const");
                self.write_fresh_name();
                self.write(": unique symbol");
                return self.out.semicolon(Tail::Complete);
            }
            1 => {
                self.write_on_one_line("module 'm'");
                return self.out.semicolon(Tail::Takes("{"));
            }
            2 => {
                let name = self.word();
                self.write(&format!("function ( {name} ) :"));
                // To TypeScript, `asserts is` says something of a parameter called `asserts`.
                let start = self.out.dice.pick(&["", if name == "is" { "" } else { "asserts " }]);
                self.write_on_one_line(&format!("{start}{name} is"));
                self.out.same_line();
                self.under(self.rules, Self::ts_type);
                self.write("{ } / a");
            }
            3 => self.write_on_one_line("a < T >"),
            4 => self.write_on_one_line("a < T > as { } / a"),
            5 => self.write("a < b , a = b > /a/"),
            6 => {
                self.write_on_one_line("( ) : A<B<C>>=> { }");
                return self.out.semicolon(Tail::Complete);
            }
            7 => self.write_on_one_line("a as B<C>== a / a"),
            _ => {
                let operand = self.out.dice.pick(&["{ }", "function ( ) { }", "class { }", "[ ]"]);
                self.write_on_one_line(&format!("a < b > {operand} / a"));
            }
        }
        self.out.semicolon(Tail::Operand);
    }

    /// `import a = b.c` or `import a = require('m')`.
    pub(super) fn ts_import(&mut self, name: &str) {
        self.write(&format!("import {name} ="));
        self.write_with_word(&["#", "# . a", "a . #", "require ( 'm' )"]);
        let tail = if self.out.ends_with("require") { Tail::Takes("(") } else { Tail::Complete };
        self.out.semicolon(tail);
    }

    pub(super) fn ts_declaration(&mut self) {
        let choice = self.out.dice.below(6);
        self.write(["type", "interface", "enum", "namespace", "declare", "declare"][choice]);
        self.out.same_line();
        if choice >= 4 {
            self.write(if choice == 4 { "let" } else { "function" });
        }
        self.write_fresh_name();
        match choice {
            0 => {
                self.type_parameters();
                self.write("=");
                self.ts_type();
            }
            1 => {
                self.type_parameters();
                self.write_one_of(&["{", "extends A , b . C<T> {"]);
                return self.between("class :", "}", Self::ts_type);
            }
            // `yield` is no operator there.
            2 => {
                let body =
                    |this: &mut Self| this.between("{ do , function =", "}", Self::assignment);
                return self.under(Rules { is_generator: false, ..self.rules }, body);
            }
            3 => return self.under(Rules { strict: true, ..Rules::default() }, Self::block),
            4 => self.type_annotation(),
            _ => {
                self.write("( a : T )");
                self.type_annotation();
                return self.out.semicolon(Tail::Takes("{"));
            }
        }
        self.out.semicolon(Tail::Complete);
    }
}
