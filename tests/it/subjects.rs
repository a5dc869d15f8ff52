//! The subject of `perfect_match!` is borrowed, moved and dropped as that of a `match` is.

use perfect_map::*;
use std::cell::RefCell;

#[test]
fn temporaries_last_to_the_end_of_the_statement() {
    let cell = RefCell::new(String::from("a"));
    let is_borrowed = || cell.try_borrow_mut().is_err();
    let pair =
        (perfect_match!(cell.borrow().as_str(), #[cfg(test)] "a" => 1, _ => 0), is_borrowed());
    assert_eq!(pair, (1, true));
    let pair = (perfect_match!(cell.borrow().as_str(), "a" if true => 1, _ => 0), is_borrowed());
    assert_eq!(pair, (1, true));
    let len =
        perfect_match!("AB".to_lowercase().as_str(), #[cfg(test)] "a" => "", other => other).len();
    assert_eq!(len, 2);
}

#[test]
fn one_arm_may_borrow_a_temporary_that_another_moves() {
    let mut kept = Vec::new();
    let lengths = ["a", " b ", "ccc"].map(|word| {
        let len = perfect_match!(String::from(word),
            "a" => "",
            ref spaced if spaced.starts_with(' ') => spaced.trim(),
            other => { kept.push(other); "kept" }
        )
        .len();
        len + 1
    });
    assert_eq!((lengths, kept), ([1, 2, 5], vec![String::from("ccc")]));
}

#[test]
fn only_the_arm_that_binds_a_field_moves_it() {
    let pair = (String::from("a"), 0);
    assert_eq!(perfect_match!(pair.0, "a" => pair.0 + "a", other => other), "aa");
}

#[test]
fn a_field_may_be_packed() {
    #[derive(Clone, Copy, Key)]
    struct Port(u16);
    #[derive(Clone, Copy)]
    #[repr(C, packed)]
    struct Header {
        flags: u8,
        kind: u32,
        name: &'static str,
        ports: [Port; 2],
    }
    let header = Header { flags: 0, kind: 0x800, name: "ip", ports: [Port(1), Port(80)] };
    let get = || &header;
    assert!(perfect_match!(header.kind, 0x800 => true, _ => false));
    assert!(perfect_match!(header.name, "ip" if header.flags == 0 => true, _ => false));
    assert!(perfect_match!(header.ports[1], <Port> Port(80) => true, _ => false));
    assert!(perfect_match!(get().kind, 0x800 if header.flags == 0 => true, _ => false));
    assert_eq!(perfect_match!(header.kind, 1 => 0, other => other), 0x800);
    assert_eq!(perfect_match!(get().kind, 1 => 0, other => other), 0x800);
}

#[test]
fn guards_and_arms_may_change_what_a_match_lets_them() {
    struct Lexer {
        word: String,
        count: u8,
    }
    let lexer = &mut Lexer { word: "a".into(), count: 0 };
    perfect_match!(lexer.word, "a" if { lexer.count += 1; true } => lexer.word.clear(), _ => {});
    assert_eq!((lexer.word.as_str(), lexer.count), ("", 1));
    let mut number = 1;
    perfect_match!(number, 1 if true => number = 2, other => number = other);
    assert_eq!(number, 2);
}

#[test]
#[allow(unsafe_code)]
fn a_guard_may_write_to_another_field_through_a_raw_pointer() {
    struct Lexer {
        word: String,
        kind: u8,
        count: u8,
    }
    let mut lexer = Lexer { word: "a".into(), kind: 1, count: 0 };
    let raw = &raw mut lexer;
    // SAFETY: the pointer is to a live local, which nothing else uses meanwhile.
    let found = unsafe {
        [
            perfect_match!((*raw).kind, 1 if { (*raw).count += 1; true } => 1, _ => 0),
            perfect_match!((*raw).kind, 1 if { (*raw).count += 1; false } => 0, other => other),
            perfect_match!((*raw).word, "a" if { (*raw).count += 1; true } => 1, _ => 0),
        ]
    };
    assert_eq!((found, lexer.count), ([1; 3], 3));
}
