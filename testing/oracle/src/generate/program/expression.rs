//! Expressions, from the loosest binding to the tightest.

use super::writer::Tail;
use super::{Generator, Rules};

impl Generator<'_, '_> {
    pub(super) fn expression(&mut self) {
        self.assignment();
        while self.one_in(6) {
            self.write(",");
            self.assignment();
        }
    }

    pub(super) fn assignment(&mut self) {
        let choice = self.choose(9);
        let inner = |this: &mut Self| this.under(this.rules, Self::assignment);
        match choice {
            1 => {
                self.reference();
                self.write_one_of(&["=", "/=", "+=", "&&="]);
                inner(self);
            }
            2 => {
                self.binary();
                self.between("?", ":", Self::assignment);
                inner(self);
            }
            3 | 4 if self.is_js() => self.arrow(),
            5..=7 if self.rules.is_generator && !self.rules.only_reserves => {
                self.write("yield");
                self.out.tail = Tail::Complete;
                if choice > 5 {
                    self.out.same_line();
                    if choice == 7 {
                        self.write("*");
                    }
                    inner(self);
                }
            }
            _ => self.binary(),
        }
    }

    pub(super) fn binary(&mut self) {
        self.operand();
        while self.one_in(3) {
            let operator =
                self.out.dice.pick(&["/", "/", "/", "/", "+", "*", "<", "&&", "in", "is", "as"]);
            match operator {
                "in" if self.rules.no_in => self.write("/"),
                "is" | "as" if self.is_js() => self.write("instanceof"),
                // After a type's name, it would open arguments.
                "<" if self.out.tail == Tail::Open => self.write("/"),
                _ => self.write(operator),
            }
            self.operand();
        }
    }

    fn operand(&mut self) {
        if self.ts_one_in(16) && !self.has_jsx() {
            self.between("<", ">", Self::ts_type);
        }
        self.unary();
        // TypeScript may take `using as T` for a declaration of `as`.
        let may_declare =
            ["using", "namespace", "module"].iter().any(|word| self.out.ends_with(word));
        if self.ts_one_in(8) && !may_declare {
            self.out.same_line();
            self.write_one_of(&["as", "satisfies"]);
            self.ts_type();
            self.out.tail = Tail::Open;
        }
    }

    fn unary(&mut self) {
        match self.out.dice.below(12) {
            6 | 7 if self.rules.is_async && !self.rules.only_reserves => {
                self.write("await");
                self.unary();
            }
            8 => {
                self.write_one_of(&["!", "-", "+", "~", "typeof", "void"]);
                self.unary();
            }
            9 => {
                self.write_one_of(&["++", "--"]);
                self.reference();
            }
            10 => {
                self.reference();
                self.out.same_line();
                self.write_one_of(&["++", "--"]);
                self.out.tail = Tail::Postfix;
            }
            _ => self.call(),
        }
    }

    /// What can be assigned to.
    pub(super) fn reference(&mut self) {
        if self.one_in(3) {
            self.primary();
            self.property(".");
        } else {
            self.write_name();
        }
    }

    fn property(&mut self, dot: &str) {
        let name = self.property_name();
        self.write(&format!("{dot} {name}"));
    }

    pub(super) fn call(&mut self) {
        if self.one_in(12) {
            self.write("new");
        }
        self.primary();
        let mut optional = false;
        while self.one_in(4) {
            match self.choose(5) {
                1 => self.between("[", "]", Self::expression),
                2 if self.is_js() && !optional => self.template(),
                4 if self.ts_one_in(1) => {
                    self.out.same_line();
                    self.write("!");
                }
                3 => {
                    self.type_arguments();
                    self.between("(", ")", |this| this.list(Self::assignment));
                    if self.is_js() && self.one_in(3) {
                        optional = true;
                        self.write_one_of(&["?. if", "?. ( )", "?. [ /a/ ]"]);
                    }
                }
                _ => self.property("."),
            }
        }
    }

    fn primary(&mut self) {
        let is_free = !self.out.at_restricted_start;
        match self.choose(9) {
            1 | 3 | 5 if self.has_jsx() && self.one_in(2) => self.jsx_operand(),
            1 => self.between("(", ")", Self::expression),
            2 => self.between("[", "]", |this| this.list(Self::assignment)),
            3 | 4 if is_free => self.object(),
            5 | 6 if is_free => self.function(false),
            7 if is_free && self.is_js() => self.class(false),
            8 if self.is_js() => self.template(),
            _ => match self.out.dice.below(6) {
                0..=2 => self.write_name(),
                3 | 4 => self.write_one_of(&["/a/", "/=/g", "/\\/'/", "/[{]/"]),
                _ if self.is_js() => {
                    self.write_one_of(&["1", "2n", "'s'", "this", "null", "/[/]/"])
                }
                _ => self.write_one_of(&[
                    "1",
                    "2L",
                    "'s'",
                    "this",
                    "true",
                    "private",
                    "public :: a",
                    "( a ) :: b",
                ]),
            },
        }
    }

    fn template(&mut self) {
        match self.choose(3) {
            0 => self.write("`/`"),
            1 => self.between("`/${", "}/`", Self::expression),
            _ => self.between("`${", "}`", |this| {
                this.expression();
                this.write("}{${");
                this.expression();
            }),
        }
    }

    fn arrow(&mut self) {
        let is_async = self.one_in(2);
        if is_async {
            self.write("async");
            self.out.same_line();
        }
        if self.one_in(2) {
            let name = self.word();
            self.write(name);
        } else {
            let is_async = is_async || self.rules.is_async;
            self.type_parameters();
            self.under(Rules { is_async, ..self.rules }, Self::parameters);
            self.arrow_result_type();
        }
        self.out.same_line();
        self.write("=>");

        // A static block's ban on `await` reaches into its arrows.
        let banned = self.rules.is_async && self.rules.only_reserves;
        let rules = Rules {
            is_async: is_async || banned,
            is_generator: false,
            only_reserves: banned && !is_async,
            ..self.rules
        };
        self.under(rules, |this| {
            if this.one_in(2) {
                this.rules.in_function = true;
                this.block();
                this.out.tail = Tail::Complete;
            } else {
                this.out.at_restricted_start = true;
                this.assignment();
            }
        });
    }
}
