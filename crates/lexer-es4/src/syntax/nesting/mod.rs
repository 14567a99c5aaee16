//! Where the text is not plain code: in a template, or in a JSX element.
//!
//! Those hold code between braces, an *island*, which may hold more of them. Counting braces is
//! enough to find an island's end, and outside all islands even that is spared. Each place in an
//! element is a frame of its own:
//!
//! ```text
//! token          <         a       b            =       {x}          >          <       /         a
//! top after it   Opening   Named   Attributes   Value   Attributes   Children   Child   Closing   ClosingNamed
//! ```

mod repair;

pub(crate) use repair::Repair;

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
    /// In an opening tag, after `<`, or after a `.` or `:` in its name.
    Opening,
    /// After a word of that name.
    Named,
    /// Further on in that tag.
    Attributes,
    /// After an attribute's `=`.
    Value,
    /// After the slash of `/>`.
    Slash,
    /// Between tags.
    Children,
    /// After a `<` there.
    Child,
    /// As `Opening` and `Named`, in a closing tag.
    Closing,
    ClosingNamed,
    /// After a `<` of the type arguments in `<List<Row> />`.
    TypeArguments,
}

/// What a token is to the code around it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Part {
    Code,
    /// The `<` of an element, which as a whole is one operand.
    Element,
    /// A part of an attribute's name.
    Attribute,
    /// Any other part of an element, outside its braces.
    Markup,
    /// The `{` of an element's island. A template's head is [`Code`](Self::Code).
    IslandStart,
    /// The `<` of a tag's type arguments, which are an island too.
    TypeArguments,
    /// The `}` or `>` that ends an island, or the piece of a template that starts with it.
    IslandEnd,
}

/// A hash of a tag's name. If two names collide, a broken element is only found later.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
struct Name(u8);

impl Name {
    /// This name with one more `word`.
    #[inline(always)]
    fn and(self, word: &[u8]) -> Self {
        let at = |index: usize| word.get(index).copied().unwrap_or(0);
        let parts = [word.len() as u8, at(0), at(word.len() / 2), at(word.len().wrapping_sub(1))];
        Self(parts.iter().fold(self.0, |hash, &part| hash.wrapping_mul(37).wrapping_add(part)))
    }
}

/// A frame, and the name of the element that it is part of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Level {
    frame: Frame,
    name: Name,
}

#[derive(Clone)]
pub(crate) struct Nesting {
    /// The innermost frame, which is looked at for every token that the scanner reads.
    pub(crate) top: Frame,
    name: Name,
    /// The name in the closing tag at hand, so far.
    closing: Name,
    outer: Stack<Level>,
}

/// A [`Nesting`] outside a closing tag, without its spare room.
#[cfg(feature = "alloc")]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Snapshot {
    top: Level,
    outer: crate::syntax::stack::Saved<Level>,
}

impl Nesting {
    #[inline]
    pub(crate) fn new() -> Self {
        let (top, name) = (Frame::Code, Name::default());
        Self { top, name, closing: name, outer: Stack::new(Level { frame: top, name }) }
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn snapshot(&self) -> Snapshot {
        Snapshot { top: Level { frame: self.top, name: self.name }, outer: self.outer.save() }
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn restore(&mut self, snapshot: &Snapshot) {
        Level { frame: self.top, name: self.name } = snapshot.top;
        self.outer.restore(&snapshot.outer);
    }

    #[inline(always)]
    fn open(&mut self, then: Frame, next: Frame) -> Result<(), TooDeep> {
        self.outer.push(Level { frame: then, name: self.name })?;
        (self.top, self.name) = (next, Name::default());
        Ok(())
    }

    #[inline(always)]
    fn close(&mut self) {
        Level { frame: self.top, name: self.name } = self.outer.pop();
    }

    /// Whether a brace must go through [`in_code`](Self::in_code).
    #[inline(always)]
    pub(crate) const fn counts_braces(&self) -> bool {
        !self.outer.is_empty()
    }

    /// Where braces count: whether a name or a punctuator other than `<` can change anything.
    #[inline(always)]
    pub(crate) fn cares_for(&self, id: KindId) -> bool {
        matches!(id, KindId::OPEN_BRACE | KindId::CLOSE_BRACE) || self.top.markup().is_some()
    }

    /// Moves past a token of code, which was read under `goal`.
    #[inline(always)]
    pub(crate) fn in_code(&mut self, id: KindId, goal: Goal) -> Result<Part, TooDeep> {
        match id {
            KindId::OPEN_BRACE if self.counts_braces() => self.open(self.top, Frame::Code)?,
            KindId::TEMPLATE_HEAD => self.open(self.top, Frame::Substitution)?,
            KindId::LT if goal == Goal::Re => {
                self.open(self.top, Frame::Opening)?;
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

    /// Moves past a token of an element, which is written `text`, unless no element can hold it here.
    /// A `>` there is never longer than that.
    #[inline(always)]
    pub(crate) fn in_markup(
        &mut self,
        id: KindId,
        text: &[u8],
        has_types: bool,
    ) -> Result<Option<Part>, TooDeep> {
        use Frame::{
            Attributes, Child, Children, Closing, ClosingNamed, Container, Named, Opening, Slash,
            TypeArguments, Value,
        };
        if self.top == Child && id != KindId::SLASH {
            self.open(Children, Opening)?;
        }
        match (self.top, id) {
            (Opening, KindId::IDENTIFIER) => (self.top, self.name) = (Named, self.name.and(text)),
            (Named, KindId::DOT | KindId::COLON) => self.top = Opening,
            (Named, KindId::LT) if has_types => {
                self.open(Attributes, TypeArguments)?;
                return Ok(Some(Part::TypeArguments));
            }
            (Named | Attributes, KindId::IDENTIFIER) | (Attributes, KindId::COLON) => {
                self.top = Attributes;
                return Ok(Some(Part::Attribute));
            }
            (Attributes, KindId::EQ) => self.top = Value,
            (Value, KindId::JSX_STRING | KindId::BROKEN_LITERAL) => self.top = Attributes,
            (Value, KindId::LT) => self.open(Attributes, Opening)?,
            (Named | Attributes | Value, KindId::OPEN_BRACE) => self.open(Attributes, Container)?,
            (Opening | Named | Attributes | Value, KindId::GT) => self.top = Children,
            (Opening | Named | Attributes | Value, KindId::SLASH) => self.top = Slash,

            (Children, KindId::OPEN_BRACE) => self.open(Children, Container)?,
            (Children, KindId::LT) => self.top = Child,
            (Child, KindId::SLASH) => (self.top, self.closing) = (Closing, Name::default()),
            (Closing, KindId::IDENTIFIER) => {
                (self.top, self.closing) = (ClosingNamed, self.closing.and(text));
            }
            (ClosingNamed, KindId::DOT | KindId::COLON) => self.top = Closing,
            (Closing | ClosingNamed, KindId::GT) if self.closing != self.name => return Ok(None),
            (Closing | ClosingNamed | Slash, KindId::GT) => {
                self.close();
                return Ok(Some(Part::Markup));
            }

            (Children, _) => {}
            (TypeArguments, _) => return self.in_type_arguments(id),
            _ => return Ok(None),
        }
        Ok(Some(if self.top.markup().is_some() { Part::Markup } else { Part::IslandStart }))
    }

    fn in_type_arguments(&mut self, id: KindId) -> Result<Option<Part>, TooDeep> {
        use Frame::{Substitution, TypeArguments};
        match id {
            KindId::LT => self.open(TypeArguments, TypeArguments)?,
            KindId::LT_LT => (0..2).try_for_each(|_| self.open(TypeArguments, TypeArguments))?,
            KindId::TEMPLATE_HEAD => self.open(TypeArguments, Substitution)?,
            KindId::GT => self.close(),
            KindId::SLASH => return Ok(None),
            _ => {}
        }
        Ok(Some(if self.top == Frame::Attributes { Part::IslandEnd } else { Part::Code }))
    }
}

impl Frame {
    /// The part of an element that this is, unless it is code.
    #[inline(always)]
    pub(crate) const fn markup(self) -> Option<Markup> {
        match self {
            Self::Code | Self::Substitution | Self::Container => None,
            Self::Value => Some(Markup::Value),
            Self::Children => Some(Markup::Children),
            Self::TypeArguments => Some(Markup::TypeArguments),
            _ => Some(Markup::Tag),
        }
    }
}
