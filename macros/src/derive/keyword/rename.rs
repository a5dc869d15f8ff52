//! The rules of `rename_all`, under the names that `serde` gave them.

use syn::{Error, LitStr};

/// How to respell a `PascalCase` name: what goes between its words, and the case of its letters.
#[derive(Clone, Copy)]
pub(super) struct Rule(&'static str, Letters);

#[derive(Clone, Copy)]
enum Letters {
    Lower,
    Upper,
    AsWritten,
    FirstLower,
}

const RULES: [(&str, Rule); 8] = [
    ("lowercase", Rule("", Letters::Lower)),
    ("UPPERCASE", Rule("", Letters::Upper)),
    ("PascalCase", Rule("", Letters::AsWritten)),
    ("camelCase", Rule("", Letters::FirstLower)),
    ("snake_case", Rule("_", Letters::Lower)),
    ("SCREAMING_SNAKE_CASE", Rule("_", Letters::Upper)),
    ("kebab-case", Rule("-", Letters::Lower)),
    ("SCREAMING-KEBAB-CASE", Rule("-", Letters::Upper)),
];

impl Rule {
    pub(super) fn parse(name: &LitStr) -> Result<Self, Error> {
        let written = &name.value();
        let known = RULES.iter().find(|(name, _)| *name == written);
        known.map(|&(_, rule)| rule).ok_or_else(|| {
            let suggestion = crate::parse::suggestion(written, &RULES.map(|(name, _)| name));
            Error::new(name.span(), format!("unknown rule `{written}`; {suggestion}"))
        })
    }

    /// A run of capitals is one word: `HTTPServer` has two.
    pub(super) fn apply(self, name: &str) -> String {
        let Self(separator, case) = self;
        let letters: Vec<char> = name.chars().collect();
        let (mut spelling, mut in_first_word) = (String::new(), true);
        for (at, &letter) in letters.iter().enumerate() {
            let ends_run = letters.get(at + 1).is_some_and(|next| next.is_lowercase());
            if at > 0
                && letter.is_uppercase()
                && letters[at - 1] != '_'
                && (!letters[at - 1].is_uppercase() || ends_run)
            {
                spelling.push_str(separator);
                in_first_word = false;
            }
            match case {
                _ if letter == '_' && !separator.is_empty() => spelling.push_str(separator),
                Letters::Upper => spelling.extend(letter.to_uppercase()),
                Letters::Lower => spelling.extend(letter.to_lowercase()),
                Letters::FirstLower if in_first_word => spelling.extend(letter.to_lowercase()),
                Letters::FirstLower | Letters::AsWritten => spelling.push(letter),
            }
        }
        spelling
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_rule_respells_words_and_runs_of_capitals() {
        let spellings = RULES.map(|(_, rule)| rule.apply("HTTPServer2Go"));
        let expected = [
            "httpserver2go",
            "HTTPSERVER2GO",
            "HTTPServer2Go",
            "httpServer2Go",
            "http_server2_go",
            "HTTP_SERVER2_GO",
            "http-server2-go",
            "HTTP-SERVER2-GO",
        ];
        assert_eq!(spellings, expected);
        assert_eq!(RULES[6].1.apply("ORDER_BY"), "order-by");
    }
}
