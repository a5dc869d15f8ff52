//! Splits SQL into tokens, with keywords in any case: `cargo run --example sql -- [STATEMENT]`.

use perfect_map::{ByteSet, Keyword, Lexeme, perfect_match};
use std::process::ExitCode;

#[derive(Debug, PartialEq, Keyword)]
#[keyword(rename_all = "UPPERCASE", ignore_ascii_case, display)]
#[rustfmt::skip]
enum Token<'a> {
    Select, Distinct, From, Where, Group, Order, By, Having, Limit, Offset, Join, Left, Inner, On,
    As, And, Or, Not, In, Is, Like, Between, Null, Insert, Into, Values, Update, Set, Delete,
    #[keyword(alias = "ASCENDING")]
    Asc,
    #[keyword(alias = "DESCENDING")]
    Desc,
    #[keyword(default)]
    Name(&'a str),
    #[keyword(skip)]
    Number(&'a str),
    /// With its quotes.
    #[keyword(skip)]
    Text(&'a str),
    #[keyword(skip)]
    Symbol(&'static str),
}

/// It holds every byte beyond ASCII, so a name never ends inside a character.
const NAME: ByteSet = ByteSet::WORD.with_range(0x80, 0xff);
const NUMBER: ByteSet = ByteSet::EMPTY.with_range(b'0', b'9').with(b'.');

fn main() -> ExitCode {
    let example = "select name, 'it''s' From users WHERE age >= 18 and id != 7 order by name;";
    let statement = std::env::args().nth(1).unwrap_or(example.into());
    let tokens = match tokenize(&statement) {
        Ok(tokens) => tokens,
        Err(rest) => {
            eprintln!("no token starts at `{rest}`; close the quote, or remove the character");
            return ExitCode::FAILURE;
        }
    };
    for token in tokens {
        match token {
            Token::Name(name) => println!("name    {name}"),
            Token::Number(number) => println!("number  {number}"),
            Token::Text(text) => println!("text    {text}"),
            Token::Symbol(symbol) => println!("symbol  {symbol}"),
            keyword => println!("keyword {keyword}"),
        }
    }
    ExitCode::SUCCESS
}

/// The tokens, or the rest of the statement from where none starts.
fn tokenize(statement: &str) -> Result<Vec<Token<'_>>, &str> {
    let (mut tokens, mut rest) = (Vec::new(), statement.trim_start());
    while !rest.is_empty() {
        let (token, len) = first_token(rest).ok_or(rest)?;
        tokens.push(token);
        rest = rest[len..].trim_start();
    }
    Ok(tokens)
}

/// The token that `text` starts with, and its length.
fn first_token(text: &str) -> Option<(Token<'_>, usize)> {
    match text.chars().next()? {
        '\'' => quoted(text).map(|quoted| (Token::Text(quoted), quoted.len())),
        '0'..='9' => {
            let len = Lexeme::scan(text, 0, NUMBER).len();
            Some((Token::Number(&text[..len]), len))
        }
        first if first.is_alphabetic() || first == '_' => {
            let len = Lexeme::scan(text, 0, NAME).len();
            Some((Token::from(&text[..len]), len))
        }
        _ => [2, 1].into_iter().find_map(|len| Some((symbol(text.get(..len)?)?, len))),
    }
}

/// Inside a string, a quote is written twice.
fn quoted(text: &str) -> Option<&str> {
    let mut end = 0;
    while text[end..].starts_with('\'') {
        end += text[end + 1..].find('\'')? + 2;
    }
    Some(&text[..end])
}

fn symbol(text: &str) -> Option<Token<'static>> {
    Some(Token::Symbol(perfect_match!(text,
        "=" | "==" => "=",
        "<>" | "!=" => "<>",
        "<" => "<", "<=" => "<=", ">" => ">", ">=" => ">=",
        "+" => "+", "-" => "-", "*" => "*", "/" => "/", "||" => "||",
        "(" => "(", ")" => ")", "," => ",", "." => ".", ";" => ";",
        _ => return None,
    )))
}

#[test]
fn keywords_match_in_any_case_but_not_inside_names_or_text() {
    use Token::*;
    let expected = [Select, Name("selectée"), Symbol("<>"), Text("'from''s'"), Number("1.5"), Desc];
    assert_eq!(tokenize(" sElEcT selectée!='from''s' 1.5 Descending").unwrap(), expected);
    assert_eq!(tokenize("a = 'open"), Err("'open"));
    assert_eq!(tokenize("a → b"), Err("→ b"));
}
