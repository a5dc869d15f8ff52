//! Random Rust, rich in what could mislead the scanner. Some of it is not valid, and `syn` says which.

use rand::RngExt;
use rand_chacha::ChaCha8Rng;

/// In these templates, `E` stands for an expression, `T` for a type, `P` for a pattern, `B` for a
/// block and `N` for a path. In the output, `$(..)` marks what `macro_rules!` has forwarded.
#[rustfmt::skip]
const EXPRESSIONS: &[&str] = &[
    "a", "1", "-1", "\"s\"", "'c'", "B", "N", "(E, E)", "[E]", "m!(E)", "m! { E }", "N { x: E }",
    "$(E)", "$(E)", "$(E)", "$(E)", "$(N)", "$(a < b || c > d)", "$(a < b && c > ::d)", "$(-1)",
    "E + E", "E - E", "E * E", "E & E", "E | E", "E || E", "E && E", "E < E", "E > E", "E <= E",
    "E >= E", "E == E", "E != E", "E << E", "E >> E", "E<-E", "E|-E", "E = E", "E <<= E", "E |= E",
    "E .. E", "E ..= E", "E ..", ".. E", "..", "-E", "!E", "*E", "&E", "&&E", "&mut E", "&raw const E",
    "E?", "E .f", "E .0", "E .await", "E .f::<T, T>(E)", "E(E)", "E[E]", "E as T", "E as T",
    "|| E", "|P, P| E", "move |P: T, P: T| E", "|a||b, c| E", "async |P| -> T B", "for<'a, 'b> |P, P| E",
    "if E B", "if E B else B", "if E B else if E B else B", "if let P = E B else B",
    "if E && let P | P = E B", "while E B", "while let | P = E B", "for P in E B", "for P | P in E B",
    "match E { P => E }", "loop B", "'a: loop B", "'a: B", "'a: while E B", "unsafe B", "const B",
    "async B", "async move B", "return", "return E", "break", "break E", "break 'a", "break 'a E",
    "continue", "continue 'a", "break $('a) E", "#[x] E",
];
#[rustfmt::skip]
const TYPES: &[&str] = &[
    "u8", "_", "!", "N", "v<T, T>", "v<T>::w", "v<'a, 1, { 2 }>", "v<x = T>", "(T, T)", "[T; 2]", "&T",
    "&'a mut T", "*const T", "fn(T) -> T", "unsafe extern \"c\" fn(T)", "for<'a, 'b> fn(T) -> T",
    "&dyn v<T, T>", "$(u8)", "$(v<T, T>)", "$(&T)",
];
#[rustfmt::skip]
const PATTERNS: &[&str] = &[
    "a", "_", "1", "-1", "1..=2", "1.. ", "..=2", "ref mut a", "a @ P", "&P", "(P | P)", "[P, ..]",
    "N", "N(P)", "N { x }", "N { x: P, .. }",
];
const PATHS: &[&str] = &["a::b", "::a", "a::<T, T>", "a::<T>::b", "<T>::a", "<T as v<T, T>>::a"];
const BLOCKS: &[&str] = &["{ E }", "{}", "{ a }", "$({ a })"];

/// Fills a template in, at most `depth` levels deep.
pub(super) fn fill(template: &str, depth: u32, rng: &mut ChaCha8Rng) -> String {
    let mut source = String::new();
    for letter in template.chars() {
        let choices = match letter {
            'E' => EXPRESSIONS,
            'T' => TYPES,
            'P' => PATTERNS,
            'N' => PATHS,
            'B' => BLOCKS,
            _ => {
                source.push(letter);
                continue;
            }
        };
        let choice = match (depth, letter) {
            (0, 'B') => "{}",
            (0, _) => "a",
            _ => choices[rng.random_range(0..choices.len())],
        };
        source += &fill(choice, depth.saturating_sub(rng.random_range(1..=2)), rng);
    }
    source
}
