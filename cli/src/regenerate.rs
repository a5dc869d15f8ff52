//! The line of a generated file that says how to make it again.

use std::path::{MAIN_SEPARATOR, Path, PathBuf};

use clap::parser::ValueSource;
use clap::{ArgMatches, CommandFactory};

use crate::args::Command;

pub const START: &str = "// To regenerate";

/// A comment with the command. Given the `output`'s full path, the command is for its folder, so
/// the line is the same on every machine and from every working directory.
pub fn line(file: &Path, output: Option<&Path>, flags: &[String]) -> String {
    let folder = output.and_then(Path::parent);
    let file = folder.and_then(|folder| seen_from(folder, file)).unwrap_or(file.to_owned());
    let mut words = vec![spelt(&file)];
    words.extend_from_slice(flags);
    if let Some(name) = output.and_then(Path::file_name) {
        let name = if name == "-" { "./-".to_owned() } else { spelt(Path::new(name)) };
        words.extend(["-o".to_owned(), name]);
    }
    let words: Vec<String> = words.iter().map(|word| quoted(word)).collect();
    let place = if folder.is_some() { ", in this folder" } else { "" };
    format!("{START}{place}: perfect-map generate {}", words.join(" "))
}

/// The options of `generate` that shape its output, in the order of `--help`.
pub fn flags(matches: &ArgMatches) -> Vec<String> {
    let command = Command::command();
    let generate = command.find_subcommand("generate").zip(matches.subcommand_matches("generate"));
    let (generate, given) = generate.expect("only `generate` asks for its flags");
    let mut words = Vec::new();
    for arg in generate.get_arguments() {
        let id = arg.get_id().as_str();
        let is_given = given.value_source(id) == Some(ValueSource::CommandLine);
        let Some(flag) = arg.get_long().filter(|_| is_given && id != "output" && id != "check")
        else {
            continue;
        };
        if !arg.get_action().takes_values() {
            words.push(format!("--{flag}"));
            continue;
        }
        let is_separator = matches!(id, "delimiter" | "list_separator");
        for value in given.get_raw(id).into_iter().flatten().map(|it| it.to_string_lossy()) {
            let value = if is_separator { escaped(&value) } else { value.into_owned() };
            match value.starts_with('-') {
                true => words.push(format!("--{flag}={value}")),
                false => words.extend([format!("--{flag}"), value]),
            }
        }
    }
    words
}

/// A separator without control characters, spelt as its flag reads it.
fn escaped(separator: &str) -> String {
    match separator {
        "\t" => "tab".to_owned(),
        _ => separator.replace('\t', "\\t").replace('\n', "\\n"),
    }
}

/// Only the folder is resolved, since the file's own name gives the format and the table's name.
fn seen_from(folder: &Path, file: &Path) -> Option<PathBuf> {
    let name = file.file_name().filter(|_| file != Path::new("-"))?;
    let home = Path::new(".").join(file.parent()?).canonicalize().ok()?;
    pathdiff::diff_paths(home.join(name), folder)
}

/// With forward slashes, and never to be taken for a flag.
fn spelt(path: &Path) -> String {
    let path = path.to_string_lossy().replace(MAIN_SEPARATOR, "/");
    if path.starts_with('-') && path != "-" { format!("./{path}") } else { path }
}

/// Quoted for a shell, and without the characters that would end the comment or that rustc denies
/// in one.
pub fn quoted(word: &str) -> String {
    let is_bidi = |c: char| matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let word = word.replace(|c: char| c.is_control() || is_bidi(c), "?");
    shlex::try_quote(&word).expect("only NUL cannot be quoted").into_owned()
}
