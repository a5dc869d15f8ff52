//! What earlier releases took must keep building: glob imports, and what is left to inference.

use perfect_map::*;

/// Names that programs have, and that the crate's root must therefore never export.
mod own {
    macro_rules! types {
        ($($name:ident)*) => { $(pub(super) struct $name(pub(super) u8);)* };
    }
    types!(Error Index Entry Range Record Row Table Token);
}

#[test]
fn everyday_names_do_not_clash_under_two_glob_imports() {
    // In one scope, a name that both have is an error where it is used.
    use own::*;
    #[expect(unused_imports, reason = "it must supply none of these")]
    use perfect_map::*;
    let all = (Error(1), Index(2), Entry(3), Range(4), Record(5), Row(6), Table(7), Token(8));
    let (Error(a), Index(b), Entry(c), Range(d), Record(e), Row(f), Table(g), Token(h)): (
        Error,
        Index,
        Entry,
        Range,
        Record,
        Row,
        Table,
        Token,
    ) = all;
    assert_eq!([a, b, c, d, e, f, g, h], [1, 2, 3, 4, 5, 6, 7, 8]);
}

#[test]
fn a_default_settles_the_value_type() {
    let empty: Map<&str, _> = perfect_map! {};
    assert_eq!(empty.get_or("a", 1u8).leading_zeros(), 7);
    assert_eq!(perfect_map! { "a" => 1 }.get_or("a", 0u16).leading_zeros(), 15);
}

#[test]
fn a_default_is_still_coerced_and_may_be_generic() {
    fn or<'a, V: Value + ?Sized>(map: &Map<u8, V>, default: V::Output<'a>) -> V::Output<'a>
    where
        V::Output<'a>: Copy,
    {
        map.get_or(0, default)
    }
    let (sized, packed) =
        (perfect_map! { <u8, &[u8]> 1 => b"a" }, perfect_map! { <u8, str> 1 => "a" });
    assert_eq!((sized.get_or(0, b"bc"), packed.get_or(0, &String::from("d"))), (&b"bc"[..], "d"));
    assert_eq!((or(&sized, &[1]), or(&packed, "e")), (&[1][..], "e"));
    let steps = perfect_map! { <u8, fn(u8) -> u8> 1 => |x| x + 1 };
    assert_eq!(steps.get_or(0, |x| x * 2)(4), 8);
}
