//! For build scripts: the keywords of each language, and the source of its lexers.

use super::languages::{self, Rule};
use super::{FIRST_KEYWORD, Kind};
use crate::data::keywords;
use anyhow::Result;

/// SQLite's keywords.
const SQL: &str = "ABORT ACTION ADD AFTER ALL ALTER ALWAYS ANALYZE AND AS ASC ATTACH AUTOINCREMENT \
    BEFORE BEGIN BETWEEN BY CASCADE CASE CAST CHECK COLLATE COLUMN COMMIT CONFLICT CONSTRAINT \
    CREATE CROSS CURRENT CURRENT_DATE CURRENT_TIME CURRENT_TIMESTAMP DATABASE DEFAULT DEFERRABLE \
    DEFERRED DELETE DESC DETACH DISTINCT DO DROP EACH ELSE END ESCAPE EXCEPT EXCLUDE EXCLUSIVE \
    EXISTS EXPLAIN FAIL FILTER FIRST FOLLOWING FOR FOREIGN FROM FULL GENERATED GLOB GROUP GROUPS \
    HAVING IF IGNORE IMMEDIATE IN INDEX INDEXED INITIALLY INNER INSERT INSTEAD INTERSECT INTO IS \
    ISNULL JOIN KEY LAST LEFT LIKE LIMIT MATCH MATERIALIZED NATURAL NO NOT NOTHING NOTNULL NULL \
    NULLS OF OFFSET ON OR ORDER OTHERS OUTER OVER PARTITION PLAN PRAGMA PRECEDING PRIMARY QUERY \
    RAISE RANGE RECURSIVE REFERENCES REGEXP REINDEX RELEASE RENAME REPLACE RESTRICT RETURNING \
    RIGHT ROLLBACK ROW ROWS SAVEPOINT SELECT SET TABLE TEMP TEMPORARY THEN TIES TO TRANSACTION \
    TRIGGER UNBOUNDED UNION UNIQUE UPDATE USING VACUUM VALUES VIEW VIRTUAL WHEN WHERE WINDOW WITH \
    WITHOUT";

/// The step that skips blanks with a byte loop.
pub const BLANK_LOOP: &str = "lexing::blanks_end(source, start)";

pub struct Language {
    /// Also names its step in [`languages`].
    pub name: &'static str,
    pub keywords: Vec<&'static str>,
    /// Whether keywords match in any ASCII case.
    pub caseless: bool,
    pub rules: &'static [Rule],
}

pub fn languages() -> Result<[Language; 3]> {
    let language = |name, keywords, caseless, rules| Language { name, keywords, caseless, rules };
    Ok([
        language("rust", keywords::rust()?, false, languages::RUST),
        language("python", keywords::python()?, false, languages::PYTHON),
        language("sql", SQL.split(' ').collect(), true, languages::SQL),
    ])
}

impl Language {
    /// Each keyword with its kind.
    pub fn kinds(&self) -> impl Iterator<Item = (&'static str, Kind)> {
        self.keywords.iter().copied().zip(FIRST_KEYWORD..)
    }

    /// The keywords as `"key" => kind,` lines, with `prefix` before each literal.
    pub fn arms(&self, prefix: &str) -> String {
        self.kinds().map(|(word, kind)| format!("{prefix}{word:?} => {kind},\n")).collect()
    }

    /// The source of a `fn lex` on the shared loop. `blanks` and `word` are the bodies of its
    /// steps, which have `source` and `start`.
    pub fn by_hand(&self, blanks: &str, word: &str) -> String {
        let other = format!("lexing::languages::{}(source, start)", self.name);
        let step = |body| format!("#[inline(always)] |source, start| {{ {body} }}");
        let steps = [blanks, word, &other].map(step).join(", ");
        format!(
            "pub fn lex<const SHIFT: usize>(source: &[u8], tokens: &mut Vec<lexing::Token>) {{
                lexing::shift::<SHIFT>();
                lexing::lex(source, tokens, {steps});
            }}"
        )
    }

    /// Such a lexer whose words end at a byte loop. `kind` is an expression that has `end` too.
    pub fn with_word_loop(&self, blanks: &str, kind: &str) -> String {
        self.by_hand(blanks, &format!("let end = lexing::word_end(source, start); ({kind}, end)"))
    }
}

/// Writes `lexers.rs`, which has a module for each lexer and a list of them, `LEXERS`. `lexers`
/// gives the name of each, and source that defines its `fn lex`.
pub fn write(lexers: impl Fn(&Language) -> Vec<(&'static str, String)>) -> Result<()> {
    let (mut modules, mut list) = (String::new(), String::new());
    for language in languages()? {
        for (at, (name, source)) in lexers(&language).into_iter().enumerate() {
            let (language, module) = (language.name, format!("{}_{at}", language.name));
            modules += &format!("mod {module} {{\nuse workloads::lexing;\n{source}\n}}\n");
            let copies = [0, 16, 32, 48].map(|at| format!("{module}::lex::<{at}>")).join(", ");
            list += &format!(
                "Lexer {{ language: {language:?}, name: {name:?}, copies: [{copies}] }},\n"
            );
        }
    }
    let source = format!(
        "use workloads::lexing::Lexer;\n{modules}pub static LEXERS: &[Lexer] = &[\n{list}];\n"
    );
    crate::generate::write("lexers.rs", &source).map(drop)
}
