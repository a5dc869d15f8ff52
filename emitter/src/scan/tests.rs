use super::*;
use proc_macro2::TokenStream;

fn lex(source: &str) -> Vec<TokenTree> {
    source.parse::<TokenStream>().unwrap().into_iter().collect()
}

/// Checks that `expression` is taken whole, and no more, when `rest` follows it.
#[track_caller]
fn check(role: Role, expression: &str, rest: &str) {
    let tokens = lex(&format!("{expression} {rest}"));
    assert_eq!(expression_len(&tokens, role), Ok(lex(expression).len()), "{expression}");
}

#[test]
fn a_value_ends_at_its_own_comma() {
    for value in [
        "1",
        "f::<A, B>()",
        "f::<A<B, C>, fn(A) -> B, {N}>()",
        "f::<dyn Iterator<Item = u8>, 3>()",
        "<A as B<C, D>>::f::<E, F>",
        "<<A as B<C, D>>::E as F<G, H>>::I",
        "|a, b| a + b",
        "|a: A<B, C>, (b, c): &'a D<E, F>| a < b",
        "move || a || b",
        "for<'a, 'b> |a: &'a u8, b: &'b u8| -> A<B, C> { a }",
        "&|a, b| a | b",
        "a < b",
        "a <= b",
        "a << b | c >> d",
        "A::<B, C>::D < e",
        "a? < b",
        "a as u8 <= b",
        "a as u8 + b < c",
        "a as *const A<B, C>",
        "a as &'static dyn A<B, C>",
        "f as extern \"C\" fn(A) -> B<C, D>",
        "f as for<'a, 'b> fn(&'a A) -> B<C, D>",
        "if a < b { 1 } else { 2 } | c",
        "match x { 1 => 2, _ => 3 }",
        "'a: loop { break 'a 1 }",
        "break 'a 1",
        "return 1",
        "&raw const A",
        "1..2",
        "a.0.1",
        "-1",
    ] {
        check(Role::Value, value, ", a > b, c | d");
        check(Role::Value, value, "");
    }
}

#[test]
fn a_missing_comma_or_arrow_ends_it_too() {
    check(Role::Value, "A::B", "\"b\" => 2");
    check(Role::Value, "1", "B => 2");
    check(Role::Value, "A::B", "_ => 2");
    check(Role::Value, "1", "; 2");
    for rest in ["=> 1", "| 2", "|-2", ": 1", "= 1", "-> 1", "1", "A"] {
        check(Role::Key, "a::B + 4", rest);
        check(Role::Key, "\"a\"", rest);
    }
    check(Role::Key, "A as u8", "=> 1");
    check(Role::Key, "A <= B == C", "=> 1");
}

#[test]
fn an_arm_ends_with_its_block() {
    for body in ["{ 1 }", "if a { 1 } else if b { 2 } else { 3 }", "match a { _ => 1 }.f()"] {
        check(Role::Arm, body, ", _ => 1");
    }
    for body in [
        "while unsafe { p.read_volatile() } & 1 == 0 {}",
        "if unsafe { *p } < 3 { 1 } else { 2 }",
        "if let E::A { x } | E::B { x } = e { x } else { 2 }",
        "for A { a } in 0.. {}",
        "match match a { _ => 1 } - 1 { _ => 2 }",
    ] {
        check(Role::Arm, body, "-1 => 1");
    }
    for rest in ["_ => 1", "-1 => 1", "A => 1", "(1, 2) => 1", "'a' => 1", "#[cfg(a)] 1 => 1"] {
        check(Role::Arm, "{ 1 }", rest);
        check(Role::Arm, "if let A { a } = b { 1 } else { 2 }", rest);
    }
}

#[test]
fn what_is_left_open_is_pointed_at() {
    assert_eq!(expression_len(&lex("f::<A, 2 => 3"), Role::Value), Err(3));
    assert_eq!(expression_len(&lex("if let A {} 2 => 3"), Role::Arm), Err(1));
    assert_eq!(expression_len(&lex("& |a, 2"), Role::Value), Err(1));
}
