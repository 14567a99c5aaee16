use core::fmt;

/// What a word is in its place, in JavaScript, JSX, TypeScript or TSX. See [`Roles`](crate::Roles).
///
/// Every word has one, and so have the brackets of tags and of type arguments. So a `<` without one compares.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Role {
    /// A word, reserved or not, that acts as a keyword here: `let`, `of`, `type`, `this` or `void`, say.
    Keyword,
    /// Any name that is none of the others: also a parameter, a label, a shorthand `{a}`, a class's own
    /// name and what it extends, what is imported, and `x` in the type `typeof x`.
    Variable,
    /// A name after `.` or `?.`, a private name, or the key of a member in an object, a pattern, a class, an
    /// enum or a type. So are `constructor`, and `if` in `a.if`.
    Property,
    /// A name that refers to a type, with its qualifiers; a predefined type such as `string`; a type
    /// parameter; or the name that `type` or `interface` declares. Also the angle brackets around types.
    Type,
    /// Any part of an element's name, and a tag's `<`, `/` and `>`.
    Tag,
    /// Any part of an attribute's name.
    Attribute,
}

impl Role {
    /// Its name in lower case.
    #[must_use]
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Keyword => "keyword",
            Self::Variable => "variable",
            Self::Property => "property",
            Self::Type => "type",
            Self::Tag => "tag",
            Self::Attribute => "attribute",
        }
    }
}

impl fmt::Display for Role {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}
