//! String and byte-string literals take any declared key type that holds them.

use perfect_map::*;

#[test]
fn byte_strings_of_one_length_are_references_to_arrays() {
    static CHUNKS: OrderedMap<&[u8; 4], u8> = perfect_ordered_map! { b"IHDR" => 1, b"IEND" => 2 };
    const DATA: &[u8; 4] = b"IDAT";
    let constants = perfect_set! { <&[u8; 4]> DATA, b"PLTE" };
    let pairs: Set<(&[u8; 2], u8)> = perfect_set! { (b"MZ", 1), ("PE", 200) };
    let file = b"..IENDS";
    assert_eq!([CHUNKS.get(&file[2..6]), CHUNKS.get(&file[2..])], [Some(&2), None]);
    assert_eq!((CHUNKS[b"IHDR"], CHUNKS.get(Lexeme::new(file, 2..6))), (1, Some(&2)));
    assert!(CHUNKS.keys().eq([b"IHDR", b"IEND"]));
    let at_compile_time = const { (CHUNKS.get_const(b"IEND"), CHUNKS.get_const(DATA)) };
    assert_eq!(at_compile_time, (Some(&2), None));
    assert_eq!(constants.get_key("IDAT"), Some(DATA));
    assert_eq!(pairs.get_key(("PE", 200)), Some((b"PE", 200)));
}

#[test]
fn strings_are_bytes_where_bytes_are_declared() {
    static ONLY: Set<&[u8]> = perfect_set! { "get", "é" };
    static FIRST: Set<&[u8]> = perfect_set! { "get", b"\xff" };
    let last = perfect_set! { b"\xff", "get" };
    assert_eq!(ONLY.get_key(b"\xc3\xa9"), Some("é".as_bytes()));
    assert!(FIRST.contains("get") && FIRST.contains([0xff]) && FIRST == last);
    assert_eq!(perfect_match!(b"get", "get" => 1, b"put" => 2, _ => 0), 1);
}

#[test]
fn with_no_type_declared_they_are_str_and_slices_at_once() {
    let (words, bytes) = (perfect_set! { "ab" }, perfect_set! { b"ab" });
    // A method call needs the type to be known already.
    assert_eq!(words.iter().next().unwrap().to_uppercase(), "AB");
    assert_eq!(std::any::type_name_of_val(&bytes.iter().next().unwrap().split_at(1).0), "&[u8]");
    assert_eq!(std::any::type_name_of_val(&bytes.iter().next().unwrap()), "&[u8]");
}
