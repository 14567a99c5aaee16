//! Where the text is not plain code: in a template, or in a JSX element.
//!
//! Those hold code between braces, an *island*, which may hold more of them. Counting braces is
//! enough to find an island's end, and outside all islands even that is spared. Each place in an
//! element is a frame of its own:
//!
//! ```text
//! token          <     a     b     =       {x}   >          text       <       /         a         >
//! top after it   Tag   Tag   Tag   Value   Tag   Children   Children   Child   Closing   Closing
//! ```

use crate::Goal;
use crate::describe::kind_id::KindId;
use crate::scan::jsx::Markup;
use crate::syntax::stack::{Stack, TooDeep};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Frame {
    /// Code at the top level, or in braces that are its own.
    Code,
    /// Code in a template's `${ … }`.
    Substitution,
    /// Code in an element's `{ … }`.
    Container,
    /// In an opening tag.
    Tag,
    /// After an attribute's `=`.
    Value,
    /// Between tags.
    Children,
    /// After a `<` there.
    Child,
    /// After the slash of `</` or `/>`.
    Closing,
    /// After a `<` of the type arguments in `<List<Row> />`.
    TypeArguments,
}

/// What a token is to the code around it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Part {
    Code,
    /// The `<` of an element, which as a whole is one operand.
    Element,
    /// Any other part of an element, outside its braces.
    Markup,
    /// The `{` of an element's island. A template's head is [`Code`](Self::Code).
    IslandStart,
    /// The `}` that ends an island, or the piece of a template that starts with it.
    IslandEnd,
}

#[derive(Clone)]
pub(crate) struct Nesting {
    /// The innermost frame, which is looked at for every token that the scanner reads.
    pub(crate) top: Frame,
    pub(crate) outer: Stack<Frame>,
}

impl Nesting {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { top: Frame::Code, outer: Stack::new(Frame::Code) }
    }

    #[inline(always)]
    fn open(&mut self, then: Frame, next: Frame) -> Result<(), TooDeep> {
        self.outer.push(then)?;
        self.top = next;
        Ok(())
    }

    #[inline(always)]
    fn close(&mut self) {
        self.top = self.outer.pop();
    }

    /// Whether a brace must go through [`in_code`](Self::in_code).
    #[inline(always)]
    pub(crate) const fn counts_braces(&self) -> bool {
        !self.outer.is_empty()
    }

    /// Moves past a token of code, which was read under `goal`.
    #[inline(always)]
    pub(crate) fn in_code(&mut self, id: KindId, goal: Goal) -> Result<Part, TooDeep> {
        match id {
            KindId::OPEN_BRACE if self.counts_braces() => self.open(self.top, Frame::Code)?,
            KindId::TEMPLATE_HEAD => self.open(self.top, Frame::Substitution)?,
            KindId::LT if goal == Goal::Re => {
                self.open(self.top, Frame::Tag)?;
                return Ok(Part::Element);
            }
            KindId::CLOSE_BRACE => {
                let is_own = self.top == Frame::Code;
                self.close();
                return Ok(if is_own { Part::Code } else { Part::IslandEnd });
            }
            _ => {}
        }
        Ok(Part::Code)
    }

    /// Moves past the piece of a template that a `}` started.
    pub(crate) fn in_template(&mut self, piece: KindId) -> Part {
        if piece != KindId::TEMPLATE_MIDDLE {
            self.close();
        }
        Part::IslandEnd
    }

    /// Moves past a token of an element. A `>` there is never longer than that.
    #[inline(always)]
    pub(crate) fn in_markup(&mut self, id: KindId, has_types: bool) -> Result<Part, TooDeep> {
        use Frame::{Child, Children, Closing, Container, Substitution, Tag, TypeArguments, Value};
        if self.top == Child && id != KindId::SLASH {
            self.open(Children, Tag)?;
        }
        match (id, self.top) {
            (KindId::OPEN_BRACE, Tag | Value) => self.open(Tag, Container)?,
            (KindId::EQ, Tag) => self.top = Value,
            (KindId::LT, Tag) if has_types => self.open(Tag, TypeArguments)?,
            (KindId::LT, Value) => self.open(Tag, Tag)?,
            (KindId::GT, Tag | Value) => self.top = Children,
            (KindId::SLASH, Tag | Value | Child) => self.top = Closing,
            (_, Value) => self.top = Tag,

            (KindId::OPEN_BRACE, Children) => self.open(Children, Container)?,
            (KindId::LT, Children) => self.top = Child,
            (KindId::GT, Closing | TypeArguments) => {
                self.close();
                return Ok(Part::Markup);
            }

            (KindId::LT, TypeArguments) => self.open(TypeArguments, TypeArguments)?,
            (KindId::LT_LT, TypeArguments) => {
                self.open(TypeArguments, TypeArguments)?;
                self.open(TypeArguments, TypeArguments)?;
            }
            (KindId::TEMPLATE_HEAD, TypeArguments) => self.open(TypeArguments, Substitution)?,
            _ => {}
        }
        Ok(if self.top.markup().is_some() { Part::Markup } else { Part::IslandStart })
    }
}

impl Frame {
    /// The part of an element that this is, unless it is code.
    #[inline(always)]
    pub(crate) const fn markup(self) -> Option<Markup> {
        match self {
            Self::Code | Self::Substitution | Self::Container => None,
            Self::Tag | Self::Value | Self::Child | Self::Closing => Some(Markup::Tag),
            Self::Children => Some(Markup::Children),
            Self::TypeArguments => Some(Markup::TypeArguments),
        }
    }
}
