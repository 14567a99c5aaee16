//! JSX elements.

use super::Generator;
use super::writer::Tail;

impl Generator<'_, '_> {
    pub(super) fn jsx_operand(&mut self) {
        self.write("<");
        self.under(self.rules, Self::element_after_angle);
        // Parsers take a `<` after an element for the start of a second one, and refuse it.
        self.out.tail = Tail::Open;
    }

    fn element_after_angle(&mut self) {
        let name = self.out.dice.pick(&["a", "A . b", "data-x", "do : if", "class", ""]);
        if !name.is_empty() {
            self.write(name);
            if name == "a" {
                self.type_arguments();
            }
            for _ in 0..self.choose(3) {
                self.attribute();
            }
            if self.one_in(3) {
                return self.write("/ >");
            }
        }
        self.write(">");
        for _ in 0..self.choose(4) {
            self.child();
        }
        self.out.verbatim("<");
        self.write(format!("/ {name} >").replace("  ", " ").as_str());
    }

    fn attribute(&mut self) {
        if self.one_in(5) {
            return self.between("{ ...", "}", Self::assignment);
        }
        self.write_one_of(&["b", "for", "aria-x", "x : y"]);
        match self.choose(4) {
            0 => {}
            1 => self.write_one_of(&["= '\\'", "= \"/'\n{\""]),
            2 => self.between("= {", "}", Self::assignment),
            _ => {
                self.write("=");
                self.jsx_operand();
            }
        }
    }

    fn child(&mut self) {
        match self.choose(4) {
            0 => {
                let text =
                    self.out.dice.pick(&["it's", " // ", "/a/", "\n  ", "`/*", "=", "&amp;é"]);
                self.out.verbatim(text);
            }
            1 => {
                self.out.verbatim("<");
                self.under(self.rules, Self::element_after_angle);
            }
            choice => {
                self.out.verbatim("{");
                if choice == 2 {
                    self.under(super::Rules { no_in: false, ..self.rules }, Self::assignment);
                }
                self.write("}");
            }
        }
    }
}
