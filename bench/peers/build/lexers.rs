//! Whole lexers on hashify, `match` and logos.

use workloads::lexing;
use workloads::lexing::generate::{self, BLANK_LOOP, Language};

/// The step that leaves each further blank to the shared loop.
const STEP: &str = "{ let _ = source; start + 1 }";

const COPIED: &str = "get(&source[start..end]).copied().unwrap_or(lexing::NAME)";
const DEREF: &str = "*get(&source[start..end]).unwrap_or(&lexing::NAME)";
const CALLED: &str = "*called(&source[start..end]).unwrap_or(&lexing::NAME)";

pub fn write() -> anyhow::Result<()> {
    generate::write(|language| {
        let mut lexers = vec![
            ("hashify", hashify(language, BLANK_LOOP, COPIED)),
            ("hashify:deref", hashify(language, BLANK_LOOP, DEREF)),
            ("hashify:called", hashify(language, BLANK_LOOP, CALLED)),
            ("hashify:step", hashify(language, STEP, COPIED)),
            ("hashify:step/deref", hashify(language, STEP, DEREF)),
            ("match", plain_match(language)),
            (workloads::FLOOR, language.with_word_loop(BLANK_LOOP, "lexing::NAME")),
        ];
        lexers.extend(cfg!(feature = "logos").then(|| ("logos", logos(language))));
        lexers
    })
}

fn hashify(language: &Language, blanks: &str, lookup: &str) -> String {
    let (name, arms) =
        (if language.caseless { "map_ignore_case" } else { "map" }, language.arms(""));
    let table = format!(
        "#[inline(always)]
        fn get(key: &[u8]) -> Option<&'static u32> {{ hashify::{name}! {{ key, u32,\n{arms} }} }}
        #[inline(never)] #[allow(dead_code)]
        fn called(key: &[u8]) -> Option<&'static u32> {{ get(key) }}"
    );
    table + &language.with_word_loop(blanks, lookup)
}

/// To ignore case, it matches a copy on the stack.
fn plain_match(language: &Language) -> String {
    let longest = language.keywords.iter().map(|word| word.len()).fold(0, usize::max);
    let fold = format!(
        "let mut copy = [0; {longest}];
        let Some(copy) = copy.get_mut(..key.len()) else {{ return lexing::NAME }};
        copy.iter_mut().zip(key).for_each(|(to, from)| *to = from.to_ascii_uppercase());
        let key = &*copy;"
    );
    let (fold, arms) = (if language.caseless { &fold } else { "" }, language.arms("b"));
    let table = format!(
        "#[inline(always)]
        fn kind(key: &[u8]) -> u32 {{ {fold} match key {{ {arms} _ => lexing::NAME }} }}"
    );
    table + &language.with_word_loop(BLANK_LOOP, "kind(&source[start..end])")
}

/// Its enum has each kind's number, so that a token costs no more to write than the others' do.
fn logos(language: &Language) -> String {
    let case = if language.caseless { ", ignore(case)" } else { "" };
    let keyword = |(word, kind)| format!("#[token({word:?}{case})] K{kind} = {kind},\n");
    let keywords: String = language.kinds().map(keyword).collect();
    let [text, comment] = [lexing::TEXT, lexing::COMMENT].map(|wanted| {
        let rule = |(opening, _, len): &lexing::languages::Rule| {
            let opening = String::from_utf8_lossy(opening);
            let bump = format!("|lexer| lexer.bump(lexing::languages::{len}(lexer.remainder()))");
            format!("#[token({opening:?}, {bump})]\n")
        };
        language.rules.iter().filter(|rule| rule.1 == wanted).map(rule).collect::<String>()
    });
    format!(
        r#"#[derive(logos::Logos)]
        #[logos(utf8 = false, skip r"[ \t\n\r]+")]
        #[repr(u32)]
        enum Kind {{
            #[regex("[A-Za-z_][A-Za-z0-9_]*")] Name = lexing::NAME,
            #[regex("[0-9][A-Za-z0-9_]*")] Number = lexing::NUMBER,
            #[regex(r"(?-u)[^A-Za-z0-9_ \t\n\r]", priority = 0)] Symbol = lexing::SYMBOL,
            {text} Text = lexing::TEXT,
            {comment} Comment = lexing::COMMENT,
            {keywords}
        }}

        pub fn lex<const SHIFT: usize>(source: &[u8], tokens: &mut Vec<lexing::Token>) {{
            lexing::shift::<SHIFT>();
            let mut lexer = logos::Lexer::<Kind>::new(source);
            while let Some(Ok(kind)) = lexer.next() {{
                let (start, end) = (lexer.span().start as u32, lexer.span().end as u32);
                tokens.push(lexing::Token {{ kind: kind as u32, start, end }});
            }}
        }}"#
    )
}
