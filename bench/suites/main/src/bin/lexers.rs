//! Whole lexers over real source code.

use anyhow::{Context, Result, ensure};
use race::{Options, Outcome, Ratio, Run, Table, Time, grouped, interleave, print_times, summary};
use std::cell::RefCell;
use tables::lexers::LEXERS;
use workloads::lexing::generate::{Language, languages};
use workloads::lexing::{COPIES, FIRST_KEYWORD, Kind, Lex, Lexer, NAME, Token};
use workloads::{Caller, FLOOR, Mix, data};

/// The samples, with their languages and titles. Tune only on the first three.
const SAMPLES: [(&str, &str, &str); 6] = [
    ("rust", "rust", "Rust: `sqlparser`"),
    ("python", "python", "Python: `libpython3.11-minimal`"),
    ("sql", "sql", "SQL: `postgresql-15`"),
    ("syn", "rust", "Rust: `syn`"),
    ("docutils", "python", "Python: `docutils`"),
    ("mariadb", "sql", "SQL: `mariadb-server-core`"),
];

/// The lexer that `docs/lexers.md` advises.
const ADVISED: &str = "scan/indent";

const AGAINST_PEERS: [Ratio; 3] = [
    Ratio::of(ADVISED).against("hashify").titled("Against hashify"),
    Ratio::of(ADVISED).against("match").titled("Against `match`"),
    Ratio::of(ADVISED).against("logos").titled("Against logos"),
];

const OTHER_WAYS: [Ratio; 6] = [
    Ratio::of("scan").titled("`scan` and `get_or`, with a byte loop for blanks"),
    Ratio::of("scan/get").titled("the same with `get`"),
    Ratio::of("scan/slice").titled("the same with `get` and a slice"),
    Ratio::of("scan/blanks").titled("`scan` and `get_or`, with `scan` for all blanks"),
    Ratio::of("loop/Lexeme").titled("A byte loop, `Lexeme::new` and `get_or`"),
    Ratio::of("loop/get").titled("A byte loop, and `get` with a slice"),
];

const LEGEND: &str = "\
The samples for tuning are the `sqlparser` crate, `libpython3.11-minimal` and the scripts of
`postgresql-15`. Those held out are `librust-syn-dev`, `python3-docutils` and the scripts of
`mariadb-server-core`. The SQL keywords are SQLite's, in any case. Each time is the mean of four
copies of the code. All but logos share one loop, and differ in these steps:

- `hashify`, `match`, `loop/get`: a byte loop finds the word, which is looked up as a slice
- `hashify:step`: as `hashify`, but each blank takes a turn of the shared loop
- `hashify:deref`: as `hashify`, with `*get(word).unwrap_or(&NAME)`
- `hashify:called`: the same behind a call; hashify's fastest spelling counts
- `loop/Lexeme`: a byte loop, then `get_or` with `Lexeme::new`
- `scan`: `Lexeme::scan`, then `get_or`; `scan/get` has `get`, and `scan/slice` gives it a slice
- `scan/blanks`: as `scan`, and `Lexeme::scan` skips all blanks too
- `scan/indent`: as `scan`, and `Lexeme::scan` skips the blanks after a line break
- `floor`: the byte loop, and no lookup
";

fn main() -> Result<()> {
    let languages = languages()?;
    let options = Options::parse(SAMPLES.map(|(sample, ..)| sample))?;
    options.print_heading("Whole lexers", options.rounds());
    let mut samples = Table::new(["Sample", "Bytes", "Tokens", "Words", "Keywords"]);
    let heads = ["Megabytes a second", "perfect_map", "hashify", "`match`", "logos"];
    let mut speeds = Table::new(heads);
    let mut outcomes = Vec::new();
    for (sample, name, title) in SAMPLES.into_iter().filter(|(sample, ..)| options.includes(sample))
    {
        let language = languages.iter().find(|language| language.name == name).context(name)?;
        let source = data::sample(sample)?.as_bytes();
        let all = LEXERS.iter().chain(peers::lexers::LEXERS);
        let lexers: Vec<&Lexer> = all.filter(|lexer| lexer.language == name).collect();
        let tokens = check(language, &lexers, source)?;
        let count = |wanted: fn(Kind) -> bool| tokens.iter().filter(|t| wanted(t.kind)).count();
        let (names, keywords) = (count(|kind| kind == NAME), count(|kind| kind >= FIRST_KEYWORD));
        samples.row(sample, [source.len(), tokens.len(), names + keywords, keywords].map(grouped));
        let bytes_a_token = source.len() as f64 / tokens.len() as f64;
        let times = time(lexers, source, tokens, &options);
        let (keys, kind) = (language.keywords.len(), workloads::Kind::Text);
        let run = Run(Caller::Selects, Mix::Traffic);
        let outcome = Outcome { workload: sample, keys, kind, run, times };
        let speed = |name| outcome.time(name).map(|ns| format!("{:.0}", bytes_a_token / ns * 1e3));
        let cells = [ADVISED, "hashify", "match", "logos"].map(speed);
        speeds.row(title, cells.map(Option::unwrap_or_default));
        outcomes.push(outcome);
    }
    options.record(&outcomes)?;
    println!("{LEGEND}\n{samples}");
    print_times("Nanoseconds a token", &outcomes, &AGAINST_PEERS, &options);
    options.publish("lexers", &speeds)?;
    options.publish("lexers-ratios", &summary(&outcomes, &AGAINST_PEERS))?;
    println!("The other ways to write it, against the fastest peer:\n");
    options.publish("lexers-other-ways", &summary(&outcomes, &OTHER_WAYS))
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
    let time = |(lexer, seconds): (&&Lexer, &[f64])| {
        let (entrant, spelling) = lexer.name.split_once(':').unwrap_or((lexer.name, ""));
        let ours = LEXERS.iter().any(|own| own.name == lexer.name);
        let nanoseconds = seconds.iter().sum::<f64>() * 1e9 / (count * seconds.len() as f64);
        Time { entrant, spelling, ours, nanoseconds }
    };
    lexers.iter().zip(seconds.chunks(COPIES)).map(time).collect()
}
