//! The fields of the struct: `#[key(many)] pub region: &str,`.

use super::attributes::{arguments, is_named};
use super::{Cursor, Parser, visibility};
use crate::opaque;
use crate::parse::{choose, is_punct};
use crate::report::error_at;
use perfect_map_emitter::Case;
use perfect_map_emitter::records::{Declaration, KeyOptions};
use proc_macro2::{TokenStream, TokenTree};
use syn::{Result, Type};

pub(crate) struct Field {
    pub(crate) declaration: Declaration,
    /// Its tokens must go through [`opaque::unwrap`] on the way to the output.
    pub(crate) field_type: Type,
    pub(crate) key: Option<KeyOptions>,
}

impl Parser<'_> {
    pub(super) fn fields(
        &mut self,
        tokens: &[TokenTree],
    ) -> (Vec<Option<Field>>, Option<Vec<String>>) {
        let (mut cursor, mut fields, mut names) =
            (Cursor::new(tokens), Vec::new(), Some(Vec::new()));
        while !cursor.is_done() {
            let attributes = self.attributes(&mut cursor);
            let (start, visibility) = (cursor, visibility(&mut cursor));
            let rest = up_to_comma(&mut cursor);
            let field = match rest {
                [TokenTree::Ident(name), colon, written @ ..] if is_punct(colon, ':') => {
                    let field_type = field_type(written, rest);
                    field_type.map(|field_type| (name.clone(), field_type))
                }
                _ => Err(start.error("expected a field, such as `name: &str`")),
            };
            let Some((name, field_type)) = self.report.take(field) else {
                names = None;
                fields.push(None);
                continue;
            };
            names.iter_mut().for_each(|names| names.push(name.to_string().replace("r#", "")));
            fields.push(self.configure(attributes).map(|attributes| {
                let (keys, attributes): (Vec<_>, _) =
                    attributes.into_iter().partition(|it| is_named(it, "key"));
                let key = (!keys.is_empty()).then(|| self.key_options(&keys));
                Field { declaration: Declaration { attributes, visibility, name }, field_type, key }
            }));
        }
        (fields, names)
    }

    /// What the `#[key]` attributes of one field say.
    fn key_options(&mut self, attributes: &[TokenStream]) -> KeyOptions {
        const OPTIONS: [(&str, Option<Case>); 3] = [
            ("many", None),
            ("ignore_ascii_case", Some(Case::IgnoreAscii)),
            ("ignore_case", Some(Case::IgnoreUnicode)),
        ];
        let mut options = KeyOptions::default();
        for attribute in attributes {
            let tokens = Vec::from_iter(attribute.clone());
            let list = arguments(attribute).unwrap_or_else(|| tokens[1..].to_vec());
            for option in list.split(|token| is_punct(token, ',')).filter(|it| !it.is_empty()) {
                let written = TokenStream::from_iter(option.iter().cloned());
                let name = syn::parse2(written.clone()).ok();
                match self.report.take(choose(name.as_ref(), &written, "option of a key", &OPTIONS))
                {
                    Some(None) => options.many = true,
                    Some(Some(_)) if options.case != Case::Sensitive => {
                        self.report
                            .push(error_at(option, "the case folding is chosen twice; remove one"));
                    }
                    Some(Some(case)) => options.case = case,
                    // It may have been `many`, without which other errors would follow.
                    None => options.many = true,
                }
            }
        }
        options
    }
}

/// Steps past the next comma that is not among generic arguments, and gives the tokens before it.
fn up_to_comma<'a>(cursor: &mut Cursor<'a>) -> &'a [TokenTree] {
    let start = *cursor;
    while !cursor.is_done() && !cursor.peek(",") {
        if !cursor.peek("<") || cursor.angles().is_none() {
            cursor.advance(1);
        }
    }
    let tokens = cursor.since(start);
    cursor.eat(",");
    tokens
}

/// The type of a `field`, which is `written` after its name.
fn field_type(written: &[TokenTree], field: &[TokenTree]) -> Result<Type> {
    syn::parse2(opaque::wrap(written.iter().cloned().collect())).map_err(|_| {
        error_at(
            if written.is_empty() { field } else { written },
            "expected the field's type, and then `,`",
        )
    })
}
