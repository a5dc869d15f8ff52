//! How values are emitted: by the macro as by a build script, given the same entries.

use perfect_map_codegen::{Builder, Collection, Layout};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

/// Expands a map of these values, and has `add` give each to a builder. Returns the code.
#[track_caller]
fn check(value_type: &str, values: &[impl AsRef<str>], add: fn(&mut Builder, u32, &str)) -> String {
    let mut builder = Builder::new(Collection::Map);
    builder.crate_path("krate").layout(Layout::Fast).value_type(value_type);
    let mut input = format!("<_, {value_type}>");
    for (key, value) in (0..).step_by(7).zip(values) {
        add(&mut builder, key, value.as_ref());
        input += &format!("{key} => {},", value.as_ref());
    }
    let input: TokenStream = input.parse().unwrap();
    let expanded = super::expand(quote!(krate map { #input }), true).to_string();
    assert_eq!(expanded, builder.build().unwrap().into_token_stream().to_string());
    expanded
}

fn elements(list: &str) -> impl Iterator<Item = &str> {
    list[1..list.len() - 1].split(" , ").filter(|element| !element.is_empty())
}

fn add_list(builder: &mut Builder, key: u32, list: &str) {
    builder.entry_list(key, elements(list));
}

#[test]
fn equal_lists_of_literals_are_stored_once() {
    let code = check("[(u8, i8)]", &["[(1, -2) , (3,4)]", "[]", "[(1,-2) , (3, 4)]"], add_list);
    assert_eq!(code.matches("(3 , 4)").count(), 1);
    let code = check("[u16]", &["[1 , 77]", "[1 , 77]", "[1 , 777]", "[A]", "[A]"], add_list);
    assert_eq!([" 77 ,", " A ,"].map(|it| code.replace('[', " ").matches(it).count()), [1, 2]);
}

#[test]
fn long_lists_of_bytes_become_a_byte_string() {
    let values =
        Vec::from_iter((0..200).map(|at| format!("[97 , {at} , {}]", ["98", "B"][at % 2])));
    assert!(check("[u8]", &values, add_list).contains(r#"b"a\"#));
    assert!(!check("[u16]", &values, add_list).contains(r#"b"a\"#));
    let add = |builder: &mut Builder, key, text: &str| _ = builder.entry_bytes(key, &text[2..4]);
    assert!(check("[u8]", &[r#"b"ab""#, r#"b"ab""#], add).contains(r#"b"ab""#));
}

#[test]
fn blocks_end_at_the_same_values() {
    let values = Vec::from_iter((0..900).map(|at| ["&[1]", "b\"a\\n\"", "&[2]"][at % 3]));
    let code = check("&[u8]", &values, |builder, key, value| _ = builder.entry(key, value));
    assert_eq!(code.matches("len ()").count(), 2);
}

#[test]
fn text_is_packed_alike() {
    let add = |builder: &mut Builder, key, text: &str| _ = builder.entry_str(key, &text[1..2]);
    assert!(check("str", &[r#""a""#, r#""a""#], add).contains(r#""a""#));
    check("StrList", &[r#"["a" , "b"]"#, "[]"], |builder, key, list| {
        builder.entry_str_list(key, elements(list).map(|text| text.trim_matches('"')));
    });
}

#[test]
fn thousands_of_lists_are_emitted_only_packed() {
    let copies = |len| {
        let keys = (0..len).map(proc_macro2::Literal::u16_unsuffixed);
        let call = quote!(krate map { <u16, StrList> #(#keys => &["a"]),* });
        super::expand(call, true).to_string().matches(r#"& ["a"]"#).count()
    };
    assert_eq!((copies(4096), copies(4097)), (4096, 0));
}
