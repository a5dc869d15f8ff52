use perfect_map::perfect_match;

fn arms(word: &str) -> [u8; 9] {
    [
        perfect_match!(word, "a" => 1),
        perfect_match!(word, _ => 0, "a" => 1),
        perfect_match!(word, other => 0, "a" => 1),
        perfect_match!(word, "a" => 1, _ if word.is_empty() => 0),
        perfect_match!(word, "a" if => 1, _ => 0),
        perfect_match!(word, name @ "a" => 1, _ => 0),
        perfect_match!(word, "a" if let Some(_) => 1, "b" => for x { x }, _ => 0),
        perfect_match!(word, "a" => 1, ref mut other => 0),
        perfect_match!("a" => 1, _ => 0),
    ]
}

fn main() {}
