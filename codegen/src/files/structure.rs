//! Signs that a file has more structure than is being read: cells in its lines, or a tree.

use std::collections::HashSet;

use super::comments::Comments;
use super::{Cause, Error, Format, PADDING, SAMPLE_ROWS};

/// What joins the parts of one name, as in `text/html` or `example.org`.
const JOINERS: [&str; 9] = [".", "-", "_", "/", "\\", "'", "’", "@", "+"];

/// A warning about lines that are taken as whole keys: that one has a tab, that most have the
/// same punctuation between words, or that their words form columns. Operators and addresses raise
/// none.
pub(super) fn unsplit_rows<'a>(lines: impl Iterator<Item = (usize, &'a str)>) -> Option<Error> {
    let sample: Vec<_> = lines.take(SAMPLE_ROWS).collect();
    let shared = shared_punctuation(&sample);
    // The `=` of `a=>b` is a part of the delimiter, but the `/` of `a=/b` is a part of the value.
    let is_operator = |run: &str| run.len() > 1 && run.chars().all(|c| "=<>:|".contains(c));
    let usual = usual_separator(&sample).filter(|_| !shared.is_some_and(|it| is_operator(it.1)));
    let shared =
        shared.map(|(line, run)| Cause::SharedPunctuation { punctuation: run.into() }.at(line));
    usual.or(shared).or_else(|| columns_of_words(&sample))
}

/// Nearly every line has several words, and they have a column of numbers, or start with what could
/// be a key: a word of their own, which is cased unlike the next or has a fixed number after it.
fn columns_of_words(sample: &[(usize, &str)]) -> Option<Error> {
    let split = sample.iter().map(|&(line, text)| (line, Vec::from_iter(text.split_whitespace())));
    let (lines, rows): (Vec<_>, Vec<_>) = split.filter(|(_, words)| words.len() > 1).unzip();
    let is_nearly_all = |count: usize| 4 * count >= 3 * sample.len();
    let nearly_all =
        |holds: &dyn Fn(&[&str]) -> bool| is_nearly_all(rows.iter().filter(|it| holds(it)).count());

    let is_number =
        |word: &str| word.trim_start_matches('-').starts_with(|c: char| c.is_ascii_digit());
    let has_numbers = nearly_all(&|words| is_number(words[0]))
        || nearly_all(&|words| is_number(words[1]))
        || nearly_all(&|words| is_number(words[words.len() - 1]));
    let first_words: HashSet<&str> = rows.iter().map(|words| words[0]).collect();
    let has_keys = rows.len() > 2
        && is_nearly_all(first_words.len())
        && (nearly_all(&|words| differ_in_case(words[0], words[1]))
            || rows.iter().any(|row| nearly_all(&|words| words.len() == row.len())));
    let line = lines.first().filter(|_| has_numbers || has_keys)?;
    Some(Cause::UnsplitRows { separator: ' ' }.at(*line))
}

/// As in `AD Andorra` and `em AH`, but not as in a sentence or a name.
fn differ_in_case(first: &str, second: &str) -> bool {
    let [lower, upper] = [char::is_lowercase, char::is_uppercase];
    first.contains(lower) != second.contains(lower)
        || (!first.contains(upper) && second.contains(upper))
}

fn usual_separator(sample: &[(usize, &str)]) -> Option<Error> {
    let has_word = |side: &str| side.contains(char::is_alphanumeric);
    ["\t", ",", ";", "|", "=", ": ", "  "].into_iter().find_map(|between| {
        let splits = |line: &str| {
            let sides = line.split_once(between).filter(|(left, _)| !left.contains("://"));
            sides.is_some_and(|(left, right)| has_word(left) && has_word(right))
        };
        let mut split = sample.iter().filter(|(_, line)| splits(line));
        let (&(line, _), separator) = (split.next()?, between.chars().next()?);
        let is_regular = separator == '\t' || 2 * (1 + split.count()) > sample.len();
        is_regular.then(|| Cause::UnsplitRows { separator }.at(line))
    })
}

/// A run of punctuation that most lines hold, and the first line that does.
fn shared_punctuation<'a>(sample: &[(usize, &'a str)]) -> Option<(usize, &'a str)> {
    let runs: Vec<Vec<&str>> =
        sample.iter().map(|(_, line)| punctuation_runs(line).collect()).collect();
    let is_shared =
        |run: &&&str| 2 * runs.iter().filter(|it| it.contains(run)).count() > runs.len();
    sample
        .iter()
        .zip(&runs)
        .find_map(|(&(line, _), own)| Some((line, *own.iter().find(is_shared)?)))
}

/// The first few runs of punctuation that stand between two words, outside any URL.
fn punctuation_runs(line: &str) -> impl Iterator<Item = &str> {
    let is_gap = |c: char| c == ' ' || is_punctuation(c);
    let words = line.split("://").next().unwrap_or(line).trim_matches(is_gap);
    let gaps = words.split(move |c| !is_gap(c)).filter(|gap| !gap.trim().is_empty());
    gaps.filter_map(|gap| {
        let is_spaced = gap.starts_with(' ') && gap.ends_with(' ');
        match JOINERS.contains(&gap.trim()) {
            true => is_spaced.then_some(gap),
            false => Some(gap.trim()),
        }
    })
    .take(8)
}

/// Includes arrows and other symbols. Leaves out the combining marks that many scripts have in
/// their words, and the quote, which no delimiter holds.
fn is_punctuation(c: char) -> bool {
    let is_symbol =
        matches!(c, '!'..='~' | '¡'..='¿' | '\u{2010}'..='\u{2bff}' | '、'..='〟' | '！'..='･');
    is_symbol && !c.is_alphanumeric() && c != '"'
}

/// A warning about a line that is indented below another, as the devices of `usb.ids` are below
/// their vendor.
pub(super) fn indented_tree(text: &str, format: Format, comments: &Comments) -> Option<Error> {
    let has_cells = matches!(format, Format::Csv | Format::Tsv);
    let lines: Vec<_> = ((1..).zip(text.lines()))
        .filter(|(_, line)| !line.trim().is_empty() && !comments.is_line(line, &PADDING))
        .filter(|(_, line)| {
            comments.trailing_prefix().is_none_or(|it| !line.trim_start().starts_with(it))
        })
        // A quoted cell may go on in indented lines.
        .take_while(|(_, line)| !has_cells || line.matches('"').count() % 2 == 0)
        .take(10 * SAMPLE_ROWS)
        .collect();
    let child = lines.windows(2).find(|pair| is_child(pair[0].1, pair[1].1, has_cells))?;
    Some(Cause::IndentedTree.at(child[1].0))
}

fn is_child(above: &str, line: &str, has_cells: bool) -> bool {
    let indent = |line: &str| line.len() - line.trim_start_matches(PADDING).len();
    let first_word_end = |line: &str| {
        let word = &line[indent(line)..];
        indent(line) + word.find([' ', '\t', ',', ';']).unwrap_or(word.len())
    };
    if line.starts_with('\t') {
        let tabs = |line: &str| line.matches('\t').count();
        let is_empty_cell = has_cells && tabs(line) == tabs(above);
        return indent(line) > indent(above) && !is_empty_cell;
    }
    // One space is a slip of the hand, and numbers are often aligned to the right.
    indent(line) > indent(above) + 1 && first_word_end(line) != first_word_end(above)
}
