/// How to read the next token where that depends on the parser: above all, a slash.
///
/// The specifications call this the *goal* symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Goal {
    /// A slash starts a regular expression. This is the first goal.
    Re,
    /// A slash divides.
    Div,
    /// After a number: as `Div`, but a letter, digit or backslash right here is an error.
    Num,
}

/// Which language to read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Dialect {
    /// Netscape's ECMAScript 4 proposal of June 2003.
    #[default]
    Es4,
    /// Today's ECMAScript, with the web's legacy forms (Annex B) and decorators.
    Js,
    /// JavaScript with JSX elements.
    Jsx,
    /// TypeScript. Its own words, such as `type` and `as`, are identifiers, and a `>>` that closes
    /// type arguments is one token.
    Ts,
    /// TypeScript with JSX elements.
    Tsx,
}

impl Dialect {
    /// The dialect of the files whose names end in a dot and `extension`.
    ///
    /// ```
    /// use lexer_es4::Dialect;
    ///
    /// assert_eq!(Dialect::of_extension("mts"), Some(Dialect::Ts));
    /// assert_eq!(Dialect::of_extension("rs"), None);
    /// ```
    #[must_use]
    pub fn of_extension(extension: &str) -> Option<Self> {
        Some(match extension {
            "es4" => Self::Es4,
            "js" | "mjs" | "cjs" => Self::Js,
            "jsx" => Self::Jsx,
            "ts" | "mts" | "cts" => Self::Ts,
            "tsx" => Self::Tsx,
            _ => return None,
        })
    }

    #[inline(always)]
    pub(crate) const fn has_jsx(self) -> bool {
        matches!(self, Self::Jsx | Self::Tsx)
    }

    #[inline(always)]
    pub(crate) const fn is_extended(self) -> bool {
        self.has_jsx() || self.has_types()
    }

    #[inline(always)]
    pub(crate) const fn has_types(self) -> bool {
        matches!(self, Self::Ts | Self::Tsx)
    }
}

/// How to lex. A [`Dialect`] converts to the default options for it.
///
/// ```
/// use lexer_es4::{Dialect, Options, tokenize_with};
///
/// let text = "await /x/; // soon";
/// let options = Options::new(Dialect::Js).module(true).trivia(true);
/// let pieces: Vec<_> = tokenize_with(text, options).map(|t| &text[t.span.range()]).collect();
/// assert_eq!(pieces, ["await", " ", "/x/", ";", " ", "// soon", ""]);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct Options {
    pub(crate) dialect: Dialect,
    pub(crate) module: bool,
    pub(crate) trivia: bool,
    pub(crate) fixed_goal: Option<Goal>,
}

impl Options {
    /// A script in `dialect`, without white space or comments. Each slash is read by the program so far.
    pub const fn new(dialect: Dialect) -> Self {
        Self { dialect, module: false, trivia: false, fixed_goal: None }
    }

    /// The options for a file whose name ends in a dot and `extension`. It is taken for a module,
    /// unless the extension is `es4`, `js`, `cjs` or `cts`.
    ///
    /// ```
    /// use lexer_es4::{Dialect, Options};
    ///
    /// assert_eq!(Options::of_extension("tsx"), Some(Options::new(Dialect::Tsx).module(true)));
    /// assert_eq!(Options::of_extension("cjs"), Some(Options::new(Dialect::Js)));
    /// let options = Options::of_extension("cts").unwrap();
    /// assert_eq!((options.dialect(), options.is_module()), (Dialect::Ts, false));
    /// ```
    #[must_use]
    pub fn of_extension(extension: &str) -> Option<Self> {
        let is_script = matches!(extension, "es4" | "js" | "cjs" | "cts");
        Some(Self::new(Dialect::of_extension(extension)?).module(!is_script))
    }

    /// What [`new`](Self::new) or [`of_extension`](Self::of_extension) has set.
    #[must_use]
    pub const fn dialect(self) -> Dialect {
        self.dialect
    }

    /// Whether JavaScript is a module, where `<!--` and `-->` start no comment and `await` is always
    /// an operator. ES4 has no modules, and ignores this.
    pub const fn module(self, module: bool) -> Self {
        Self { module, ..self }
    }

    /// What [`module`](Self::module) or [`of_extension`](Self::of_extension) has set.
    #[must_use]
    pub const fn is_module(self) -> bool {
        self.module
    }

    /// Whether white space and comments are tokens too. Then each line terminator is a token of its
    /// own, and the spans tile the input exactly.
    pub const fn trivia(self, trivia: bool) -> Self {
        Self { trivia, ..self }
    }

    /// Makes [`Tokens`](crate::Tokens) read every slash by `goal` instead of by the program so far,
    /// except that a slash after a number always divides.
    pub const fn fixed_goal(self, goal: Goal) -> Self {
        Self { fixed_goal: Some(goal), ..self }
    }
}

impl From<Dialect> for Options {
    #[inline]
    fn from(dialect: Dialect) -> Self {
        Self::new(dialect)
    }
}
