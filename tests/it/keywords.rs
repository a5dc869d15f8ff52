//! `#[derive(Keyword)]` on the enums of real lexers.

use perfect_map::{Keyword, Keywords, Lexeme};
use std::borrow::Cow;

#[derive(Debug, PartialEq, Keyword)]
#[keyword(rename_all = "lowercase", display)]
enum Token<'a> {
    If,
    #[keyword(alias = "otherwise")]
    Else,
    #[keyword(skip)]
    Number(f64),
    #[keyword(skip, rename = "end of input")]
    End,
    #[keyword(default)]
    Name(&'a str),
}

#[test]
fn other_text_goes_to_the_default_and_comes_back() {
    let source = String::from("if otherwise number name end");
    let tokens: Vec<_> = source.split(' ').map(Token::from).collect();
    let names = ["number", "name", "end"].map(Token::Name);
    assert_eq!((&tokens[..2], &tokens[2..]), (&[Token::If, Token::Else][..], &names[..]));
    let outlives_its_token = { Token::from(&source[13..19]).as_str() };
    assert_eq!([outlives_its_token, const { Token::Name("x").as_str() }], ["number", "x"]);
}

#[test]
fn parse_cannot_borrow_and_so_takes_only_keywords() {
    assert_eq!("if".parse(), Ok(Token::If));
    assert!(["x", "name", "number", "end of input"].iter().all(|it| it.parse::<Token>().is_err()));
}

#[test]
fn display_pads_what_as_str_gives() {
    let shown = [Token::Else, Token::Number(1.0), Token::End, Token::Name("x")];
    assert_eq!(shown.map(|it| format!("{it:>5}")), [" else", "number", "end of input", "    x"]);
}

#[test]
fn a_default_that_owns_its_text_serves_parse_too() {
    #[derive(Debug, PartialEq, Keyword)]
    #[keyword(ignore_ascii_case)]
    enum Method {
        Get,
        #[keyword(default)]
        Other {
            name: Box<str>,
        },
    }
    #[derive(Debug, PartialEq, Keyword)]
    enum Level {
        Warn,
        #[keyword(default)]
        Unknown,
    }
    assert_eq!(
        ["GET", "Brew"].map(str::parse),
        [Ok(Method::Get), Ok(Method::Other { name: "Brew".into() })]
    );
    assert_eq!(["GET", "Brew"].map(Method::from).each_ref().map(Method::as_str), ["Get", "Brew"]);
    assert_eq!((Level::from("Warn"), "x".parse()), (Level::Warn, Ok(Level::Unknown)));
    let at_compile_time = const { Level::Unknown.as_str() };
    assert_eq!(at_compile_time, "Unknown");
}

#[test]
fn the_default_holds_anything_that_is_made_from_text() {
    #[derive(Keyword)]
    #[expect(dead_code, reason = "only the types of the fields matter")]
    #[repr(u8)]
    enum Borrowed<'a, 'b, T: Copy = u8>
    where
        T: PartialEq,
    {
        Let = 1 << 2,
        #[keyword(skip)]
        Call {
            run: fn(T, u8) -> Result<T, u8>,
            bytes: &'a [u8; if true { 1 } else { 2 }],
        } = 7,
        #[keyword(default)]
        Name(Cow<'b, str>),
    }
    #[derive(Debug, PartialEq, Keyword)]
    enum Bytes {
        #[keyword(default)]
        Raw(Vec<u8>),
    }
    let text = String::from("x");
    let name: Borrowed = text.as_str().into();
    assert!(matches!(name, Borrowed::Name(Cow::Borrowed("x"))) && name.as_str() == "x");
    let call: Borrowed = Borrowed::Call { run: |_, _| Ok(1), bytes: &[0] };
    assert!(call.as_str() == "Call" && matches!(Borrowed::<u8>::from("Let"), Borrowed::Let));
    assert_eq!((Bytes::from("a"), Bytes::from("a").as_str()), (Bytes::Raw(vec![97]), "Raw"));
}

#[test]
fn an_alias_may_repeat_a_spelling_of_its_own_variant() {
    #[derive(Debug, PartialEq, Keyword)]
    #[keyword(ignore_ascii_case)]
    enum Level {
        #[keyword(alias = "warn", alias = "warning", alias = "WARNING")]
        Warn,
    }
    assert_eq!(["WARN", "Warning"].map(str::parse), [Ok(Level::Warn), Ok(Level::Warn)]);
    assert_eq!(Level::Warn.as_str(), "Warn");
}

#[test]
#[cfg(feature = "unicase")]
fn or_one_that_folds_to_it() {
    #[derive(Debug, PartialEq, Keyword)]
    #[keyword(ignore_case)]
    enum Way {
        #[keyword(alias = "Straße", alias = "Straé")]
        Strasse,
    }
    assert_eq!(["straße", "STRAÉ"].map(str::parse), [Ok(Way::Strasse), Ok(Way::Strasse)]);
}

#[test]
fn without_the_settings_those_impls_are_the_users_to_write() {
    #[derive(Debug, PartialEq, Keyword)]
    enum Plain {
        A,
    }
    impl From<&str> for Plain {
        fn from(_: &str) -> Self {
            Self::A
        }
    }
    impl std::fmt::Display for Plain {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            f.write_str("mine")
        }
    }
    let spelling: &'static str = Plain::from("").as_str();
    assert_eq!((spelling, Plain::A.to_string().as_str()), ("A", "mine"));
}

#[test]
fn a_default_of_a_generic_type_gives_its_text_back() {
    #[derive(Debug, PartialEq, Keyword)]
    #[keyword(display)]
    enum Word<S> {
        If,
        #[keyword(default)]
        Name(S),
    }
    let words = ["If", "x"].map(Word::<String>::from);
    assert_eq!((words[0].as_str(), words[1].as_str(), &*words[1].to_string()), ("If", "x", "x"));
    assert_eq!("x".parse(), Ok(Word::Name(vec![b'x'])));
}

#[test]
fn the_trait_lists_and_finds_only_keywords() {
    assert_eq!(Token::SPELLINGS, ["if", "else"]);
    assert!(Token::keywords().eq([Token::If, Token::Else]));
    assert_eq!(Token::lookup(b"otherwise"), Some(Token::Else));
    assert_eq!(Token::lookup(Lexeme::new("x if y", 2..4)), Some(Token::If));
    let others = [&b"name"[..], b"number", b"", b"if\xff"];
    assert_eq!(others.map(Token::lookup), [None, None, None, None]);

    #[derive(Keyword)]
    enum Never {}
    assert!(Never::SPELLINGS.is_empty() && Never::keywords().count() == 0);
    assert!(Never::lookup("").is_none());
}
