//! The records of the build script. This is a module of that script.

use perfect_map_codegen::records::{Builder, Cell, Error, Field, Name};
use perfect_map_codegen::{Case, Layout};
use quote::ToTokens;

include!("rows.rs");

/// The source of all the types.
pub fn source() -> Result<String, Error> {
    let mut wide = Builder::new("Wide");
    wide.crate_path("::tables").field(Field::new("half", "u16").key_many());
    (0..65_537).for_each(|row| _ = wide.row([row / 2 % 300]));
    Ok([
        builder("Text", 600).build()?.to_string(),
        builder("Tokens", 257).layout(Layout::Compact).build()?.to_token_stream().to_string(),
        builder("Stored", 256).stored().build()?.to_string(),
        builder("Empty", 0).build()?.to_string(),
        wide.build()?.to_string(),
        declared("Declared").build()?.to_string(),
        declared("Declared").attribute("cfg(any())").build()?.to_string(),
        declared("Plain").no_debug().attribute("derive(Debug)").build()?.to_string(),
    ]
    .concat())
}

/// Records with attributes.
fn declared(name: &str) -> Builder {
    let mut builder = Builder::new(name);
    builder
        .crate_path("::tables")
        .field(Field::new("absent", "Missing").key().attribute("cfg(any())"))
        .field(Field::new("bytes", "[u8; 2]").key().visibility("").attribute("cfg(all())"))
        .named_row(
            Name::from("First").doc("One.").attribute("doc(hidden)"),
            [Cell::from(1), [1, 2].into()],
        );
    builder
}

pub fn builder(name: &str, len: u32) -> Builder {
    let mut builder = Builder::new(name);
    builder.crate_path("::tables").doc("Text stays text: */ \"]\n\n} \\ \r \u{202e}");
    let fields = [
        Field::new("code", "&str").key().doc("Unique."),
        Field::new("number", "i64").key(),
        Field::new("alias", "Option<&str>").key().case(Case::IgnoreAscii),
        Field::new("type", "(u8, char)").key_many(),
        Field::new("tags", "&StrList").key_many().case(Case::IgnoreAscii),
        Field::new("note", "Option<&str>"),
        Field::new("parts", "&[u32]"),
        Field::new("bytes", "&[u8]").key_many(),
        Field::new("weight", "Option<f32>"),
    ];
    fields.into_iter().for_each(|field| _ = builder.field(field));
    for (number, row) in rows(len).into_iter().enumerate() {
        let cells = [
            row.code.into(),
            row.number.into(),
            Cell::optional(row.alias),
            row.class.into(),
            Cell::list(row.tags),
            Cell::optional(row.note),
            Cell::list(row.parts),
            Cell::list(row.bytes),
            Cell::optional(
                row.weight.map(|weight| Cell::source(format!("{weight:?} // a comment"))),
            ),
        ];
        _ = if number == 3 { builder.named_row("FOURTH", cells) } else { builder.row(cells) };
    }
    builder
}
