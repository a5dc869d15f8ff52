//! Our lexers, in each way that one might write them.

use workloads::lexing::generate::{self, BLANK_LOOP};

const GET: &str = "MAP.get(word).copied().unwrap_or(lexing::NAME)";
const GET_OR: &str = "MAP.get_or(word, lexing::NAME)";
const GET_SLICE: &str = "MAP.get(word.as_bytes()).copied().unwrap_or(lexing::NAME)";

pub fn write() -> anyhow::Result<()> {
    generate::write(|language| {
        let options = if language.caseless { "#![ignore_ascii_case]" } else { "" };
        let table = format!(
            "static MAP: perfect_map::Map<&str, u32> = perfect_map::perfect_map! {{ {options} {} }};",
            language.arms("")
        );
        let looped = |word, lookup| {
            language.with_word_loop(BLANK_LOOP, &format!("{{ let word = {word}; {lookup} }}"))
        };
        let scanned = |blanks, lookup| {
            let word = "perfect_map::Lexeme::scan(source, start, perfect_map::ByteSet::WORD)";
            language.by_hand(blanks, &format!("let word = {word}; ({lookup}, start + word.len())"))
        };
        let lexers = [
            ("loop/get", looped("&source[start..end]", GET)),
            ("loop/Lexeme", looped("perfect_map::Lexeme::new(source, start..end)", GET_OR)),
            ("scan/slice", scanned(BLANK_LOOP, GET_SLICE)),
            ("scan/get", scanned(BLANK_LOOP, GET)),
            ("scan", scanned(BLANK_LOOP, GET_OR)),
            ("scan/blanks", scanned("super::scan_blanks(source, start)", GET_OR)),
            ("scan/indent", scanned("super::scan_indent(source, start)", GET_OR)),
        ];
        lexers.into_iter().map(|(name, source)| (name, table.clone() + &source)).collect()
    })
}
