//! Whole lexers over real source code.

use anyhow::{Context, Result, ensure};
use lexing::generate::{Language, languages};
use lexing::{COPIES, FIRST_KEYWORD, Kind, Lex, Lexer, NAME, Token};
use perfect_map::{ByteSet, Lexeme};
use race::{Options, Outcome, Table, Target, Time, grouped, interleave, print_ratios, print_times};
use std::cell::RefCell;
use workloads::{FLOOR, data};

include!(concat!(env!("OUT_DIR"), "/lexers.rs"));

/// The samples with their languages. Tune only on the first three.
const SAMPLES: [(&str, &str); 6] = [
    ("rust", "rust"),
    ("python", "python"),
    ("sql", "sql"),
    ("syn", "rust"),
    ("docutils", "python"),
    ("mariadb", "sql"),
];

/// Our lexers besides the one that `docs/lexers.md` advises.
const OTHERS: [&[&str]; 6] =
    [&["loop/get"], &["loop/Lexeme"], &["scan/slice"], &["scan/get"], &["scan"], &["scan/blanks"]];

const LEGEND: &str = "\
The samples for tuning are the `sqlparser` crate, `libpython3.11-minimal` and the scripts of
`postgresql-15`. Those held out are `librust-syn-dev`, `python3-docutils` and the scripts of
`mariadb-server-core`. The SQL keywords are SQLite's, in any case. Each time is the mean of four
copies of the code. All but logos share one loop, and differ in these steps:

- `hashify`, `match`, `loop/get`: a byte loop finds the word, which is looked up as a slice
- `hashify/step`: as `hashify`, but each blank takes a turn of the shared loop
- `loop/Lexeme`: a byte loop, then `get_or` with `Lexeme::new`
- `scan`: `Lexeme::scan`, then `get_or`; `scan/get` has `get`, and `scan/slice` gives it a slice
- `scan/blanks`: as `scan`, and `Lexeme::scan` skips all blanks too
- `scan/indent`: as `scan`, and `Lexeme::scan` skips the blanks after a line break
- `floor`: the byte loop, and no lookup
";

fn main() -> Result<()> {
    let languages = languages()?;
    let options = Options::parse(SAMPLES.map(|(sample, _)| sample))?;
    options.print_heading("Whole lexers", options.rounds());
    let mut samples = Table::new(["Sample", "Bytes", "Tokens", "Words", "Keywords"]);
    let mut outcomes = Vec::new();
    for (sample, name) in SAMPLES.into_iter().filter(|(sample, _)| options.includes(sample)) {
        let language = languages.iter().find(|language| language.name == name).context(name)?;
        let source = data::sample(sample)?.as_bytes();
        let all = LEXERS.iter().chain(peer_lexers::LEXERS);
        let lexers: Vec<&Lexer> = all.filter(|lexer| lexer.language == name).collect();
        let tokens = check(language, &lexers, source)?;
        let count = |wanted: fn(Kind) -> bool| tokens.iter().filter(|t| wanted(t.kind)).count();
        let (names, keywords) = (count(|kind| kind == NAME), count(|kind| kind >= FIRST_KEYWORD));
        samples.row(sample, [source.len(), tokens.len(), names + keywords, keywords].map(grouped));
        let times = time(lexers, source, tokens, &options);
        let (keys, kind) = (language.keywords.len(), workloads::Kind::Text);
        outcomes.push(Outcome { workload: sample, keys, kind, times });
    }
    println!("{LEGEND}\n{samples}");
    print_times("Nanoseconds a token", &outcomes);
    let advised = Target::of(&["scan/indent"]);
    let mut targets = OTHERS.map(Target::of).to_vec();
    targets.extend([advised.mean(1.3), advised.against("logos").mean(2.0)]);
    print_ratios(&outcomes, &targets);
    Ok(())
}

#[inline(always)]
fn scan_blanks(source: &[u8], start: usize) -> usize {
    const BLANKS: ByteSet = ByteSet::EMPTY.with(b' ').with_range(b'\t', b'\n').with(b'\r');
    start + Lexeme::scan(source, start, BLANKS).len()
}

#[inline(always)]
fn scan_indent(source: &[u8], start: usize) -> usize {
    if source[start] == b'\n' { scan_blanks(source, start + 1) } else { start + 1 }
}

/// Returns the tokens, once every lexer agrees on them. The right ones are the floor's, with each
/// name sought in the list of keywords.
fn check(language: &Language, lexers: &[&Lexer], source: &[u8]) -> Result<Vec<Token>> {
    let tokens_of = |lexer: &Lexer| {
        let mut tokens = Vec::new();
        lexer.copies[0](source, &mut tokens);
        tokens
    };
    let (floor, others): (Vec<&Lexer>, _) = lexers.iter().partition(|lexer| lexer.name == FLOOR);
    let mut right = tokens_of(floor[0]);
    for token in right.iter_mut().filter(|token| token.kind == NAME) {
        let word = &source[token.start as usize..token.end as usize];
        let found = language.kinds().find(|(keyword, _)| match language.caseless {
            true => keyword.as_bytes().eq_ignore_ascii_case(word),
            false => keyword.as_bytes() == word,
        });
        token.kind = found.map_or(NAME, |(_, kind)| kind);
    }
    for lexer in others {
        let tokens = tokens_of(lexer);
        let at = tokens.iter().zip(&right).take_while(|(own, right)| own == right).count();
        let (own, right) = (tokens.get(at), right.get(at));
        ensure!(own == right, "{} on {} gave {own:?}, not {right:?}", lexer.name, language.name);
    }
    Ok(right)
}

/// Times the chosen lexers. All write into `tokens`, which has room already.
fn time(
    mut lexers: Vec<&Lexer>,
    source: &[u8],
    tokens: Vec<Token>,
    options: &Options,
) -> Vec<Time> {
    lexers.retain(|lexer| options.enters(lexer.name));
    let (count, tokens) = (tokens.len() as f64, RefCell::new(tokens));
    let copies: Vec<Lex> = lexers.iter().flat_map(|lexer| lexer.copies).collect();
    let seconds = interleave(options.rounds(), copies.len(), |at| {
        let mut tokens = tokens.borrow_mut();
        tokens.clear();
        copies[at](source, &mut tokens);
    });
    let time = |(lexer, seconds): (&&Lexer, &[f64])| Time {
        entrant: lexer.name,
        ours: LEXERS.iter().any(|own| own.name == lexer.name),
        nanoseconds: seconds.iter().sum::<f64>() * 1e9 / (count * seconds.len() as f64),
    };
    lexers.iter().zip(seconds.chunks(COPIES)).map(time).collect()
}
