//! The flags for records. Each doc comment on a flag is a line of `--help`.

use anyhow::{Result, anyhow};
use clap::Args;
use perfect_map_codegen::files::{Column, Field, Reader};

use crate::args::{is_name, rust_type};
use crate::reading::column;
use crate::value_type::slice_element;

/// The flags that describe a table of keys and values.
const ENTRY_FLAGS: [&str; 8] = [
    "collection",
    "key_type",
    "value_type",
    "pack",
    "prefixes",
    "key_column",
    "key_end_column",
    "value_column",
];

#[derive(Args)]
#[command(next_help_heading = "Records")]
pub struct Fields {
    /// Make a type of this name, with a value for each row and a method for each field
    #[arg(long, value_name = "NAME", value_parser = type_name, conflicts_with_all = ENTRY_FLAGS)]
    pub records: Option<String>,
    /// A field, such as `code`, `numeric:u16`, 'unit=3:Option<u8>' or 'tags:[str]'; may be repeated
    /// [default: every column, as text, named after its heading]
    #[arg(long = "field", value_name = "[NAME=]COLUMN[:TYPE]", requires = "records", value_parser = field)]
    fields: Vec<FieldFlag>,
    /// A field that finds one row, with `by_FIELD`; may be repeated
    #[arg(long = "key", value_name = "COLUMN", requires = "records", value_parser = column)]
    key_fields: Vec<Column>,
    /// A field that finds all rows that have the key; may be repeated
    #[arg(long = "key-many", value_name = "COLUMN", requires = "records", value_parser = column)]
    key_fields_many: Vec<Column>,
    /// A key that matches case exactly, while the others ignore it; may be repeated
    #[arg(long, value_name = "COLUMN", requires = "records", value_parser = column)]
    case_sensitive: Vec<Column>,
}

#[derive(Clone)]
struct FieldFlag {
    untyped: Field,
    type_name: Option<String>,
}

impl Fields {
    pub fn apply(&self, has_expressions: bool, reader: &mut Reader) -> Result<()> {
        for FieldFlag { untyped, type_name } in &self.fields {
            reader.field(typed(
                untyped.clone(),
                type_name.as_deref().unwrap_or("str"),
                has_expressions,
            )?);
        }
        for column in &self.key_fields {
            reader.key_field(column.clone());
        }
        for column in &self.key_fields_many {
            reader.key_field_many(column.clone());
        }
        for column in &self.case_sensitive {
            reader.case_sensitive(column.clone());
        }
        Ok(())
    }
}

/// With expressions allowed, those fields hold them whose type is none that a cell is converted to.
fn typed(mut field: Field, type_name: &str, has_expressions: bool) -> Result<Field> {
    let mut name = type_name.trim();
    if let Some(inner) = name.strip_prefix("Option<").and_then(|rest| rest.strip_suffix('>')) {
        (field, name) = (field.optional(), inner.trim());
    }
    let borrowed = name.strip_prefix('&').filter(|_| name != "&[u8]").unwrap_or(name);
    if let Some(element) = slice_element(borrowed).or((borrowed == "StrList").then_some("str")) {
        (field, name) = (field.list(), element);
    }
    match name.parse() {
        Ok(of) => Ok(field.of(of)),
        Err(_) if has_expressions => {
            Ok(field.expressions(&rust_type(name).map_err(|it| anyhow!("--field: {it}"))?))
        }
        Err(cause) => Err(anyhow!(
            "--field: {cause}, a list such as '[u8]' or an 'Option<..>' of those, or pass \
             --expressions; if the heading has a colon, add `:str`"
        )),
    }
}

/// The type follows the last colon that is not a part of a path's `::`.
fn field(text: &str) -> Result<FieldFlag, &'static str> {
    let named = text.split_once('=').filter(|(name, _)| is_name(name));
    let rest = named.map_or(text, |(_, rest)| rest);
    let (heading, type_name) = match rest.replace("::", "  ").rfind(':') {
        Some(colon) => (&rest[..colon], Some(rest[colon + 1..].to_owned())),
        None => (rest, None),
    };
    let field = Field::new(column(heading)?);
    let untyped = if let Some((name, _)) = named { field.name(name) } else { field };
    Ok(FieldFlag { untyped, type_name })
}

fn type_name(text: &str) -> Result<String, &'static str> {
    is_name(text).then(|| text.to_owned()).ok_or("write the name of a type, such as `Country`")
}
