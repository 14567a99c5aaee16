//! The places in a program that differ in how a later slash is read.

use crate::describe::listed;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum State {
    /// In an expression.
    In(Scope, Phase),
    /// Before or in the name of a property or a class element.
    Member(Owner, Modifiers),
    /// Anywhere else.
    At(Point),
    /// A function has ended, and this was the context around it. The next state is on the stack.
    Leave(Context),
    /// In a TypeScript type.
    Type(TypePoint),
    /// In the head of a declaration that only TypeScript has.
    Declaring(Declaration),
}

listed! {
    /// What an expression belongs to, which decides what ends it and what comes then.
    Scope {
        /// An expression statement, a label, `return` or `throw`.
        Statement,
        /// An initialiser or an ES4 type in a `var`, `let` or `const` statement.
        Declaration,
        /// `( … )` or `[ … ]`.
        Brackets,
        /// `for ( …`, up to its first `;`, `in` or `of`.
        ForHead,
        /// `? … :` or `case … :`.
        BeforeColon,
        /// A value in an object literal or pattern.
        Object,
        /// A class field's initialiser.
        Field,
        /// JavaScript's `extends … {`.
        Heritage,
        /// ES4's `class … {`, or a result type in `function f(): … {`.
        Signature,
        /// A template's `${ … }`, or an element's `{ … }`.
        Island,
        /// An arrow function's body without braces.
        Arrow,
        /// The same in a `ForHead`, where `in` ends it.
        ArrowInFor,
        /// The same in a `BeforeColon`, where in TypeScript a colon may not start a result type.
        ArrowInBranch,
    }
}

listed! {
    /// What came last in an expression.
    Phase {
        /// Nothing, or an operator: an operand is due.
        ExpectOperand,
        /// An operand: an operator may follow.
        AfterOperand,
        /// An operand and a line break: what cannot go on from it starts a new statement.
        LineEnd,
        /// A postfix `++` or `--`, which cannot be called or indexed.
        Postfix,
        /// What no operator can follow: `=> { … }`, or `yield` and a line break.
        Complete,
        /// The `yield` operator.
        Yield,
        /// The name `async`.
        Async,
        /// `async x` or `async ( … )`, which `=>` would make an async arrow.
        AsyncHead,
    }
}

listed! {
    /// What a member belongs to.
    Owner {
        Object,
        Class,
    }
}

listed! {
    /// What has come before a member's name. `get`, `set` and `static` make no difference.
    Modifiers {
        None,
        /// `async`, which may be the name itself.
        MaybeAsync,
        Async,
        Generator,
        AsyncGenerator,
    }
}

listed! {
    /// Each is named for what comes next, or else documented with what came last.
    Point {
        /// A statement or a declaration.
        Statement,
        /// The body of an `if`, a loop or a label, where `let` is only a name.
        Substatement,
        /// `async` at the start of a statement.
        AsyncStatement,
        /// `if`, `while`, `with`, `switch` or `catch`.
        Head,
        /// `do … while`. While the body lasts, this waits on the stack.
        DoCondition,
        /// `for` or `for await`.
        For,
        /// `for (`.
        ForStart,
        /// `for (await`.
        ForAwait,
        /// `for (let` or `for (await using`, whose last word may be only a name.
        ForBinding,
        /// `for (async of`.
        ForAsyncOf,
        /// `return`.
        Return,
        /// `break` or `continue`.
        Jump,
        /// `let` at the start of a statement, which may be only a name.
        Let,
        /// The same, and a line break.
        LetLineEnd,
        /// A name or pattern to declare.
        Binding,
        /// A declared name or pattern.
        BindingEnd,
        /// `.`, `?.` or `::`.
        Property,
        /// `function`, and perhaps a star and a name.
        FunctionName,
        /// The same after `async`.
        AsyncFunctionName,
        /// A function's parameters.
        FunctionBody,
        /// `=>`.
        ArrowBody,
        /// `=>` in a `ForHead`.
        ArrowBodyInFor,
        /// `=>` in a `BeforeColon`.
        ArrowBodyInBranch,
        /// JavaScript's `class`, and perhaps a name.
        ClassName,
        /// JavaScript's `import` at the start of a statement.
        Import,
        /// Part of what an `import` or an `export *` names.
        Clause,
        /// The same, ending in `from`.
        ClauseFrom,
        /// Part of the `{ … }` of an `import` or an `export`.
        Specifiers,
        /// The module's name in an `import` or an `export`.
        ModuleName,
        /// The same, and a line break.
        ModuleLineEnd,
        /// The `with` or `assert` after that, or else the `if` or `switch` of the next statement.
        Attributes,
        /// `@`.
        Decorator,
        /// A decorator's name or arguments.
        DecoratorEnd,
        /// `export`.
        Export,
        /// `export default`.
        ExportDefault,
        /// `export { … }`.
        ExportList,
        /// A name, after ES4's `import`, `namespace` or `package`, or a dot there.
        Path,
        /// That name.
        PathEnd,
        /// An item, after ES4's `use` or a comma there.
        Pragma,
        /// That item's name.
        PragmaName,
        /// That item's argument, or its `?`.
        PragmaEnd,
    }
}

listed! {
    /// A place in a type.
    TypePoint {
        /// A type is due.
        ExpectType,
        /// After `keyof`, `readonly` or `unique`.
        Operator,
        /// After `abstract`, which may be only a name.
        Abstract,
        /// After `asserts`, likewise.
        Asserts,
        /// After one of those or `infer`, and `is`. If a type follows, the word before was a parameter.
        Is,
        /// After a minus.
        Negative,
        /// After `import`.
        Import,
        /// After `infer`.
        Infer,
        /// After that and a name, whose constraint may be on the next line.
        Inferred,
        /// After a name, which may take arguments.
        Name,
        /// After a dot there, or where only a name can come.
        Qualified,
        /// After `typeof`.
        Query,
        /// After the name of a value.
        QueryName,
        /// After a dot there.
        QueryDot,
        /// After any other type.
        End,
        /// After `(`.
        Paren,
        /// After `(` and what may be a parameter.
        ParenName,
        /// The same, where that has turned out to start a type.
        ParenType,
        /// After `new`, or a function type's type parameters.
        ParametersDue,
        /// After what may be a function type's parameters.
        ParametersEnd,
        /// After `A extends B`.
        QuestionDue,
        /// After `A extends B ? C`.
        ColonDue,
        /// After the `<` of type arguments, or a comma there.
        Arguments,
        /// After one argument.
        ArgumentEnd,
        /// After a `<` that may open type parameters, or a comma there.
        Parameters,
        /// After `out` there, which may be the name.
        Out,
        /// After a parameter, or its constraint or default.
        ParameterEnd,
        /// In a tuple, an index or parentheses, outside the types that they hold.
        InBrackets,
        /// The same in parameters, or in the `[ … ]` of a member, where a word names a value.
        InValues,
        /// The same between `{` and its mate, where a word names a member.
        InBraces,
        /// There, after a member's type.
        MemberEnd,
        /// In any of those, after a word that starts its line, and may start a statement.
        Keyword,
        /// In a template's `${ … }`.
        Substitution,
    }
}

listed! {
    /// What has been read of a declaration.
    Declaration {
        /// `type A`.
        Alias,
        /// `interface A`, and perhaps what it extends.
        Interface,
        /// `class A implements B`.
        Implements,
        /// `enum A`.
        Enum,
        /// `export as`.
        Global,
        /// `import A =`.
        Import,
        /// The same, and a name.
        ImportName,
        /// The same, and a dot.
        ImportDot,
    }
}

listed! {
    /// The kind of the innermost function, which decides whether `yield` and `await` are operators.
    Context {
        Plain,
        Generator,
        Async,
        AsyncGenerator,
    }
}

impl Context {
    pub(super) const fn is_generator(self) -> bool {
        matches!(self, Self::Generator | Self::AsyncGenerator)
    }

    pub(super) const fn is_async(self) -> bool {
        matches!(self, Self::Async | Self::AsyncGenerator)
    }
}

/// A [`State`] in one byte: its index in [`STATES`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct StateId(u8);

const FIRST_MEMBER: usize = Scope::ALL.len() * Phase::ALL.len();
const FIRST_POINT: usize = FIRST_MEMBER + Owner::ALL.len() * Modifiers::ALL.len();
const FIRST_LEAVE: usize = FIRST_POINT + Point::ALL.len();

/// The states before this one are all that ES4 and JavaScript have.
pub(super) const FIRST_TYPE: usize = FIRST_LEAVE + Context::ALL.len();
const FIRST_DECLARING: usize = FIRST_TYPE + TypePoint::ALL.len();
pub(super) const STATE_COUNT: usize = FIRST_DECLARING + Declaration::ALL.len();

pub(super) static STATES: [State; STATE_COUNT] = {
    let mut states = [State::At(Point::Statement); _];
    let mut id = 0;
    while id < STATE_COUNT {
        states[id] = if id < FIRST_MEMBER {
            State::In(Scope::ALL[id % Scope::ALL.len()], Phase::ALL[id / Scope::ALL.len()])
        } else if id < FIRST_POINT {
            let member = id - FIRST_MEMBER;
            State::Member(
                Owner::ALL[member % Owner::ALL.len()],
                Modifiers::ALL[member / Owner::ALL.len()],
            )
        } else if id < FIRST_LEAVE {
            State::At(Point::ALL[id - FIRST_POINT])
        } else if id < FIRST_TYPE {
            State::Leave(Context::ALL[id - FIRST_LEAVE])
        } else if id < FIRST_DECLARING {
            State::Type(TypePoint::ALL[id - FIRST_TYPE])
        } else {
            State::Declaring(Declaration::ALL[id - FIRST_DECLARING])
        };
        assert!(states[id].id().index() == id);
        id += 1;
    }
    states
};

impl State {
    pub(super) const fn id(self) -> StateId {
        StateId(match self {
            Self::In(scope, phase) => phase as usize * Scope::ALL.len() + scope as usize,
            Self::Member(owner, modifiers) => {
                FIRST_MEMBER + modifiers as usize * Owner::ALL.len() + owner as usize
            }
            Self::At(point) => FIRST_POINT + point as usize,
            Self::Leave(context) => FIRST_LEAVE + context as usize,
            Self::Type(point) => FIRST_TYPE + point as usize,
            Self::Declaring(declaration) => FIRST_DECLARING + declaration as usize,
        } as u8)
    }
}

impl StateId {
    #[inline(always)]
    pub(super) const fn index(self) -> usize {
        self.0 as usize
    }

    #[inline]
    pub(super) const fn state(self) -> State {
        STATES[self.index()]
    }
}
