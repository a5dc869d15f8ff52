//! What is in scope around generated code does not disturb it.

use perfect_map::*;

#[expect(non_upper_case_globals, non_camel_case_types, dead_code, reason = "they are in the way")]
#[test]
fn constants_and_variants_may_have_the_names_of_bindings() {
    enum Names {
        text,
        key,
    }
    #[expect(unused_imports, reason = "as above")]
    use Names::*;
    macro_rules! constants {
        ($($name:ident)*) => { $(const $name: () = ();)* };
    }
    constants!(at bytes choices encoder ends entry f field formatter integer keys keyword number);
    constants!(outcome pool sink table written);

    #[derive(Key, Keyword)]
    #[keyword(display)]
    enum Word {
        One,
    }
    #[derive(Keyword)]
    enum Open {
        #[keyword(default)]
        Other(String),
    }
    #[derive(Key)]
    struct Wrapper {
        key: Word,
    }
    let set = perfect_set! { <Wrapper> Wrapper { key: Word::One } };
    assert!(set.contains(Wrapper { key: "One".parse().unwrap() }));
    assert_eq!(perfect_match!(Open::from("a").as_str(), "a" => 1, _ => 0), 1);
}

/// An `#[allow(deprecated)]` in the output would be an error here.
#[forbid(deprecated)]
mod strict {
    use perfect_map::{Key, Keyword};

    #[derive(Debug, Key, Keyword)]
    pub(super) enum Cipher {
        #[deprecated]
        Rc4,
    }

    #[deprecated]
    #[derive(Key, Keyword)]
    #[keyword(display)]
    pub(super) enum Old {
        One,
    }

    #[derive(Keyword)]
    pub(super) enum Open<'a> {
        #[deprecated]
        #[keyword(default)]
        Other(&'a str),
    }

    #[derive(Key)]
    pub(super) struct Suite {
        #[deprecated]
        pub(super) export: bool,
    }

    #[derive(Key)]
    pub(super) struct Version(#[deprecated] pub(super) u8);
}

#[test]
#[expect(deprecated, reason = "the user's own uses still warn")]
fn deprecated_items_derive_in_silence() {
    use strict::*;
    let set = perfect_set! {
        <(Cipher, Old, Suite, Version)>
        (Cipher::Rc4, Old::One, Suite { export: true }, Version(1)),
    };
    let (cipher, old) = ("Rc4".parse::<Cipher>().unwrap(), "One".parse::<Old>().unwrap());
    assert!(set.contains((cipher, old, Suite { export: true }, Version(1))));
    assert_eq!(Open::from("a").as_str(), "a");
}
