//! From a token to a value, with the checks that rustc makes after lexing.

use core::fmt;

use numparse::record::{Binary, Decimal};
use numparse::{F16, F128, Float};
use token_core::{Diagnostic, Span};

use crate::literal::Record;
use crate::{Base, Literal, PointerWidth, Primitive, Type, Value};

/// Why a well-formed literal has no value, as `256u8` has none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ValueError {
    kind: ValueErrorKind,
    span: Span,
}

/// The cause of a [`ValueError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ValueErrorKind {
    /// The suffix names no numeric type, as in `1px` and `1u7`.
    UnknownSuffix,
    /// The literal cannot have this type, as in `1.0u8` and `0b1f32`, or `1u8` asked for as `i32`.
    WrongType(Type),
    /// The value does not fit this type, as in `256u8` and `1e999`.
    OutOfRange(Type),
    /// The literal is under a minus, but this type is unsigned.
    NegatedUnsigned(Type),
    /// What looks like a base prefix has a capital letter, as in `0XAB`. Rust reads that as a zero with a suffix.
    CapitalPrefix,
}

impl ValueError {
    /// The cause.
    #[must_use]
    pub const fn kind(&self) -> ValueErrorKind {
        self.kind
    }

    /// An unknown suffix, or else the whole literal.
    #[must_use]
    pub const fn span(&self) -> Span {
        self.span
    }
}

impl fmt::Display for ValueErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::CapitalPrefix => {
                f.write_str("a base prefix must be lower case: `0x`, `0o` or `0b`")
            }
            Self::UnknownSuffix => f.write_str("the suffix names no numeric type"),
            Self::WrongType(ty) => write!(f, "this literal cannot be of type {ty}"),
            Self::OutOfRange(ty) => write!(f, "literal out of range for {ty}"),
            Self::NegatedUnsigned(ty) => write!(f, "a value of type {ty} cannot be negated"),
        }
    }
}

impl core::error::Error for ValueErrorKind {}

impl fmt::Display for ValueError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.kind.fmt(f)
    }
}

impl core::error::Error for ValueError {}

impl Diagnostic for ValueError {
    fn span(&self) -> Span {
        self.span
    }
}

impl Literal<'_> {
    /// The same token under a unary minus, where a signed type has room for one more.
    ///
    /// ```
    /// let literal = lexer_rustnum::lex("128i8").unwrap()?;
    /// assert!(literal.value().is_err());
    /// assert_eq!(literal.negated().value(), Ok(lexer_rustnum::Value::I8(-128)));
    /// # Ok::<(), lexer_rustnum::Rejection>(())
    /// ```
    #[inline]
    #[must_use]
    pub const fn negated(self) -> Self {
        Self { negated: !self.negated, ..self }
    }

    /// The same token in code for another target, whose `usize` and `isize` may be narrower or wider.
    ///
    /// A value of those types is checked against that width, and comes as the type that has it.
    ///
    /// ```
    /// use lexer_rustnum::{PointerWidth, Value, parse};
    ///
    /// assert_eq!(parse("1usize")?.on_target(PointerWidth::Bits32).value(), Ok(Value::U32(1)));
    /// assert!(parse("70_000usize")?.on_target(PointerWidth::Bits16).value().is_err());
    /// # Ok::<(), lexer_rustnum::ParseError>(())
    /// ```
    #[inline]
    #[must_use]
    pub const fn on_target(self, width: PointerWidth) -> Self {
        Self { pointer_width: Some(width), ..self }
    }

    /// The number that the digits spell, as a plain `T`, whatever the suffix is.
    ///
    /// This is for a macro that gives suffixes its own meaning. An integer can be had as a float,
    /// correctly rounded. To hold a literal to rustc's rules, use [`value`](Self::value).
    ///
    /// # Errors
    ///
    /// Fails if the number does not fit `T`, or if `T` is an integer and the literal a float.
    ///
    /// ```
    /// use lexer_rustnum::parse;
    ///
    /// let width = parse("10px")?;
    /// assert_eq!((width.number::<u32>(), width.number::<f64>()), (Ok(10), Ok(10.0)));
    /// assert_eq!(parse("-0.5f32")?.number::<f64>(), Ok(-0.5));
    /// assert!(parse("300px")?.number::<u8>().is_err());
    /// # Ok::<(), lexer_rustnum::ParseError>(())
    /// ```
    #[inline]
    pub fn number<T: Primitive>(&self) -> Result<T, ValueError> {
        let value = match (self.record, T::TYPE.is_float()) {
            (Record::Decimal(digits), true) => {
                self.float(Decimal::new(digits, self.body()), T::TYPE)
            }
            (Record::Based(base, _), true) => self.float(binary(&self.body()[2..], base), T::TYPE),
            // `T` is the host's, even if it is `usize`.
            _ => Self { pointer_width: None, ..*self }.unsuffixed(T::TYPE),
        };
        T::of(value?).ok_or_else(|| self.error(ValueErrorKind::WrongType(T::TYPE)))
    }

    /// The value in the suffix's type. Without a suffix, a float is an `f64`, and an integer is a
    /// `u128`, or an `i128` if [negated](Self::negated).
    ///
    /// # Errors
    ///
    /// Fails where rustc, with its default lints, refuses the literal.
    ///
    /// ```
    /// use lexer_rustnum::{Value, lex};
    ///
    /// assert_eq!(lex("1f32").unwrap()?.value(), Ok(Value::F32(1.0)));
    /// assert_eq!(lex("0x1f32").unwrap()?.value(), Ok(Value::U128(0x1F32)));
    /// # Ok::<(), lexer_rustnum::Rejection>(())
    /// ```
    #[inline(always)]
    pub fn value(&self) -> Result<Value, ValueError> {
        match self.record {
            _ if self.suffix_start < self.text.len() => self.value_by_suffix(None),
            Record::Float(_) => self.unsuffixed(Type::F64),
            _ if self.negated => self.value_as(Type::I128),
            _ => self.unsuffixed(Type::U128),
        }
    }

    /// The value where the type `ty` is expected.
    ///
    /// # Errors
    ///
    /// Fails where rustc, with its default lints, refuses `let _: ty = literal;`.
    ///
    /// ```
    /// use lexer_rustnum::{Type, Value, lex};
    ///
    /// assert_eq!(lex("0.1").unwrap()?.value_as(Type::F32), Ok(Value::F32(0.1)));
    /// assert!(lex("1").unwrap()?.value_as(Type::F32).is_err());
    /// # Ok::<(), lexer_rustnum::Rejection>(())
    /// ```
    #[inline]
    pub fn value_as(&self, ty: Type) -> Result<Value, ValueError> {
        if self.suffix_start < self.text.len() {
            self.value_by_suffix(Some(ty))
        } else {
            self.unsuffixed(ty)
        }
    }

    #[inline]
    fn value_by_suffix(&self, expected: Option<Type>) -> Result<Value, ValueError> {
        let Some(ty) = Type::from_name(self.suffix()) else {
            let span = self.span_from(self.suffix_start);
            return Err(match has_capital_prefix(self.text.as_bytes()) {
                true => self.error(ValueErrorKind::CapitalPrefix),
                false => ValueError { kind: ValueErrorKind::UnknownSuffix, span },
            });
        };
        match (self.record, expected) {
            (_, Some(other)) if other != ty && other != ty.on(self.pointer_width) => {
                Err(self.error(ValueErrorKind::WrongType(other)))
            }
            // A suffix can make a float of a decimal integer; an expected type cannot.
            (Record::Decimal(digits), _) if ty.is_float() => {
                self.float(Decimal::new(digits, self.body()), ty)
            }
            _ => self.unsuffixed(ty),
        }
    }

    #[inline(always)]
    fn unsuffixed(&self, ty: Type) -> Result<Value, ValueError> {
        let magnitude = match (self.record, ty.is_float()) {
            (Record::Float(number), true) => return self.float(number, ty),
            (Record::Float(_), false) | (_, true) => {
                return Err(self.error(ValueErrorKind::WrongType(ty)));
            }
            _ if self.negated && ty.is_unsigned() => {
                return Err(self.error(ValueErrorKind::NegatedUnsigned(ty)));
            }
            (Record::Decimal(digits), _) => digits.to_integer(self.body()),
            (Record::Based(_, Some(value)), _) => Some(value.into()),
            (Record::Based(base, None), _) => binary(&self.body()[2..], base).to_integer(),
        };
        magnitude
            .and_then(|magnitude| integer(magnitude, self.negated, ty.on(self.pointer_width)))
            .ok_or_else(|| self.error(ValueErrorKind::OutOfRange(ty)))
    }

    #[inline(always)]
    fn float(&self, number: impl Exact, ty: Type) -> Result<Value, ValueError> {
        macro_rules! rounded {
            ($variant:ident, $type:ty, $bits:ty) => {{
                let value: $type = number.rounded();
                let sign = <$bits>::from(self.negated) << (<$bits>::BITS - 1);
                value
                    .is_finite()
                    .then(|| Value::$variant(<$type>::from_bits(value.to_bits() | sign)))
            }};
        }
        let value = match ty {
            Type::F16 => rounded!(F16, F16, u16),
            Type::F32 => rounded!(F32, f32, u32),
            Type::F128 => rounded!(F128, F128, u128),
            _ => rounded!(F64, f64, u64),
        };
        value.ok_or_else(|| self.error(ValueErrorKind::OutOfRange(ty)))
    }

    #[inline(always)]
    fn body(&self) -> &[u8] {
        &self.text.as_bytes()[..self.suffix_start]
    }

    #[inline(always)]
    fn error(&self, kind: ValueErrorKind) -> ValueError {
        ValueError { kind, span: self.span_from(0) }
    }

    /// From `start` in the token to its end.
    #[inline(always)]
    fn span_from(&self, start: usize) -> Span {
        let sign_len = usize::from(self.follows_minus);
        Span::new(sign_len + start, sign_len + self.text.len())
    }
}

/// A number that can be rounded to any float.
trait Exact {
    fn rounded<F: Float>(&self) -> F;
}

impl Exact for Decimal<'_> {
    #[inline(always)]
    fn rounded<F: Float>(&self) -> F {
        self.to_float()
    }
}

impl Exact for Binary {
    fn rounded<F: Float>(&self) -> F {
        self.to_float()
    }
}

/// Reads a based literal's digits again, where the scanner's 64 bits will not do.
#[inline(never)]
fn binary(digits: &[u8], base: Base) -> Binary {
    let mut number = Binary::new();
    for digit in digits.iter().filter_map(|&byte| charclass::digit_value(byte, 16)) {
        number.push(digit, base.radix().ilog2());
    }
    number
}

/// The value of the integer type `ty` with this magnitude and sign, if there is one.
#[inline(always)]
fn integer(magnitude: u128, negated: bool, ty: Type) -> Option<Value> {
    let signed =
        if negated { 0_i128.checked_sub_unsigned(magnitude) } else { magnitude.try_into().ok() };
    Some(match ty {
        Type::U8 => Value::U8(magnitude.try_into().ok()?),
        Type::U16 => Value::U16(magnitude.try_into().ok()?),
        Type::U32 => Value::U32(magnitude.try_into().ok()?),
        Type::U64 => Value::U64(magnitude.try_into().ok()?),
        Type::U128 => Value::U128(magnitude),
        Type::Usize => Value::Usize(magnitude.try_into().ok()?),
        Type::I8 => Value::I8(signed?.try_into().ok()?),
        Type::I16 => Value::I16(signed?.try_into().ok()?),
        Type::I32 => Value::I32(signed?.try_into().ok()?),
        Type::I64 => Value::I64(signed?.try_into().ok()?),
        Type::I128 => Value::I128(signed?),
        Type::Isize => Value::Isize(signed?.try_into().ok()?),
        Type::F16 | Type::F32 | Type::F64 | Type::F128 => return None,
    })
}

/// As rustc does, this takes the suffix of a zero for a prefix if the digits after it fit that base.
#[cold]
fn has_capital_prefix(literal: &[u8]) -> bool {
    let (radix, rest) = match literal {
        [b'0', b'B', rest @ ..] => (2, rest),
        [b'0', b'O', rest @ ..] => (8, rest),
        [b'0', b'X', rest @ ..] => (16, rest),
        _ => return false,
    };
    let mut digits = rest.iter().take_while(|byte| !matches!(byte, b'i' | b'u'));
    digits.all(|&byte| byte == b'_' || char::from(byte).is_digit(radix))
}
