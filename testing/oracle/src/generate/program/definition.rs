//! Functions, classes, object literals and patterns.

use super::writer::Tail;
use super::{Generator, Rules};

impl Generator<'_, '_> {
    pub(super) fn function(&mut self, is_declaration: bool) {
        let (is_async, is_generator) =
            (self.is_js() && self.one_in(3), self.is_js() && self.one_in(3));
        if is_async {
            self.write("async");
            self.out.same_line();
        }
        self.write(if is_generator { "function *" } else { "function" });
        if is_declaration && !self.is_js() && self.one_in(3) {
            self.write_one_of(&["get", "set"]);
            self.out.same_line();
        }
        if is_declaration || self.one_in(2) {
            self.write_fresh_name();
        }
        self.signature_and_body(is_async, is_generator);
    }

    fn signature_and_body(&mut self, is_async: bool, is_generator: bool) {
        let rules = Rules { is_async, is_generator, in_function: true, ..self.own_rules() };
        self.under(rules, |this| {
            this.type_parameters();
            this.parameters();
            this.type_annotation();
            this.block();
        });
    }

    /// The rules of a body that inherits only strictness.
    fn own_rules(&self) -> Rules {
        Rules { strict: self.rules.strict, ..Rules::default() }
    }

    pub(super) fn parameters(&mut self) {
        self.between("(", ")", |this| {
            this.rules.only_reserves = true;
            this.list(|this| {
                if !this.is_js() && this.one_in(4) {
                    this.write("const");
                }
                if this.ts_one_in(4) {
                    this.write_fresh_name();
                    this.write("?");
                    this.type_annotation();
                } else {
                    this.target();
                    this.type_annotation();
                    this.initialiser();
                }
            });
        });
    }

    /// A target in a pattern, with an optional default.
    fn element(&mut self) {
        self.target();
        self.initialiser();
    }

    fn initialiser(&mut self) {
        if self.one_in(2) {
            self.write("=");
            self.assignment();
        }
    }

    /// A fresh name, or in JavaScript a pattern of them.
    pub(super) fn target(&mut self) {
        match if self.is_js() { self.choose(5) } else { 0 } {
            1 => self.between("[", "]", |this| this.list(Self::element)),
            2 => self.between("{", "}", |this| {
                this.list(|this| {
                    if this.one_in(2) {
                        this.key();
                        this.write(":");
                        this.element();
                    } else {
                        this.write_fresh_name();
                        this.write("=");
                        this.assignment();
                    }
                });
            }),
            _ => self.write_fresh_name(),
        }
    }

    /// In ES4 or TypeScript, perhaps a colon and a type.
    pub(super) fn type_annotation(&mut self) {
        if !self.is_js() && self.one_in(2) {
            self.write(":");
            self.type_expression();
        } else if self.ts_one_in(2) {
            self.write(":");
            self.ts_type();
        }
    }

    pub(super) fn type_expression(&mut self) {
        self.binary();
        if self.one_in(4) {
            self.between("?", ":", Self::binary);
            self.binary();
        }
    }

    /// Writes a member's name, and returns it if it is a word.
    fn key(&mut self) -> &'static str {
        let word = self.property_name();
        match self.choose(6) {
            1 if self.is_js() => self.between("[", "]", Self::assignment),
            1 => self.between("(", ")", Self::assignment),
            2 => self.write_one_of(&["1", "'k'"]),
            _ => {
                self.write(word);
                return word;
            }
        }
        ""
    }

    pub(super) fn object(&mut self) {
        self.between("{", "}", |this| {
            this.list(|this| match if this.is_js() { this.out.dice.below(5) } else { 0 } {
                1 | 2 => this.method(),
                3 => this.write_name(),
                4 => {
                    this.write("...");
                    this.assignment();
                }
                _ => {
                    this.key();
                    this.write(":");
                    this.assignment();
                }
            });
        });
    }

    fn method(&mut self) {
        if self.one_in(6) {
            self.write("get");
            self.key();
            self.write("( )");
            return self.under(Rules { in_function: true, ..self.own_rules() }, Self::block);
        }
        let (is_async, is_generator) = (self.one_in(2), self.one_in(2));
        if is_async {
            self.write("async");
            self.out.same_line();
        }
        if is_generator {
            self.write("*");
        }
        self.key();
        self.signature_and_body(is_async, is_generator);
    }

    /// JavaScript's.
    pub(super) fn class(&mut self, is_declaration: bool) {
        self.decorators();
        self.write("class");
        if is_declaration || self.one_in(2) {
            self.write_fresh_name();
        }
        self.type_parameters();
        self.under(Rules { strict: true, no_in: false, ..self.rules }, |this| {
            if this.one_in(2) {
                this.write("extends");
                if this.ts_one_in(2) {
                    let name = this.word();
                    this.write(name);
                    this.type_arguments();
                } else if this.has_jsx() || this.ts_one_in(1) {
                    this.between("(", ")", Self::expression);
                } else {
                    this.call();
                }
            }
            if this.ts_one_in(4) {
                let (first, second) = (this.word(), this.word());
                this.write(&format!("implements {first} , a . {second}"));
                this.type_arguments();
            }
            this.write("{");
            for _ in 0..this.out.dice.below(4) {
                this.class_element();
            }
            this.write("}");
        });
    }

    fn decorators(&mut self) {
        while self.one_in(8) {
            self.write("@");
            match self.choose(3) {
                0 => self.write_one_of(&["a", "async . do"]),
                1 => self.between("(", ")", Self::expression),
                _ => self.between("a (", ")", |this| this.list(Self::assignment)),
            }
        }
    }

    fn class_element(&mut self) {
        let is_static = self.one_in(3);
        if !is_static && self.one_in(8) {
            self.decorators();
            self.write("accessor");
            self.out.same_line();
            self.write_fresh_name();
            return self.out.semicolon(Tail::Complete);
        }
        if is_static {
            self.write("static");
        }
        match self.choose(5) {
            1 if is_static => {
                self.under(
                    Rules { is_async: true, only_reserves: true, ..self.own_rules() },
                    Self::block,
                );
            }
            1 | 2 => self.method(),
            3 | 4 => {
                self.key();
                if self.ts_one_in(4) {
                    self.write("?");
                }
                self.type_annotation();
                self.write("=");
                // V8 reserves `await` in a static field, as the syntax does in a static block.
                let rules =
                    Rules { is_async: is_static, only_reserves: is_static, ..self.own_rules() };
                self.under(rules, Self::assignment);
                self.out.semicolon(self.out.tail);
            }
            _ => {
                let is_modifier = matches!(self.key(), "get" | "set" | "static");
                self.out.semicolon(if is_modifier { Tail::Open } else { Tail::Complete });
            }
        }
    }
}
