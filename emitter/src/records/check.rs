//! Checking that the names differ, and that each cell suits its field.

use super::{Cell, CellValue, Error, Field, Kind, MAX_PROBLEMS, Problem, Records};
use crate::key::KeyData;
use std::collections::HashMap;

/// The methods that every type of record has.
pub(super) const METHODS: [&str; 3] = ["all", "row", "from_row"];

/// A problem for each field or row whose name is taken.
pub(super) fn names(records: &Records) -> Vec<Problem> {
    let mut owners: HashMap<String, String> = HashMap::new();
    owners.extend(METHODS.map(|name| (name.into(), "a method that every record has".into())));
    for field in records.fields.iter().filter(|field| field.key.is_some()) {
        let name = field.declaration.plain_name();
        owners.insert(format!("by_{name}"), format!("the method that looks up the key `{name}`"));
    }
    let mut claim = |name: String, what: &str| {
        let reason = owners.get(&name).map(|owner| {
            format!("`{name}` is already the name of {owner}; give this {what} another name")
        });
        owners.entry(name).or_insert_with(|| format!("a {what}"));
        reason
    };
    let mut problems = Vec::new();
    for (position, field) in records.fields.iter().enumerate() {
        let reason = claim(field.declaration.plain_name(), "field");
        problems.extend(reason.map(|reason| Problem::in_field(field, position, reason)));
    }
    for (row, declaration) in &records.named_rows {
        if let Some(reason) = claim(declaration.plain_name(), "row") {
            let name = vec![declaration.name.clone().into()];
            problems.push(Problem::new(Error::InvalidRow { row: *row, reason }, name));
        }
    }
    problems
}

/// Checks all that can be told without the compiler, which checks the other expressions.
pub(super) fn cells(field: &Field, position: usize) -> Result<(), Vec<Problem>> {
    let (mut problems, rules) = (Vec::new(), Rules::new(field));
    let key_type = field.field_type.key_type();
    if let Some(borrowed) = key_type.borrowed_form() {
        let reason = format!("a field is `Copy`, which `{key_type}` is not; write {borrowed}");
        return Err(vec![Problem::in_field(field, position, reason)]);
    }
    if field.key.is_some() && !key_type.may_be_key() {
        let reason = format!(
            "`{key_type}` cannot be a key; use text, an integer, `char`, `bool`, an array or a tuple of those, or a type with `#[derive(Key)]`"
        );
        return Err(vec![Problem::in_field(field, position, reason)]);
    }
    for (row, cell) in field.cells.iter().enumerate() {
        if let Some((value, reason)) = rules.fault(cell) {
            problems.push(Problem::in_cell((row, position), value, reason));
            if problems.len() == MAX_PROBLEMS {
                break;
            }
        }
    }
    if problems.is_empty() { Ok(()) } else { Err(problems) }
}

struct Rules<'a> {
    field: &'a Field,
    name: String,
    is_str_list: bool,
}

impl<'a> Rules<'a> {
    fn new(field: &'a Field) -> Self {
        let is_str_list = matches!(field.field_type.required().kind, Kind::StrList(_));
        Self { field, name: field.declaration.plain_name(), is_str_list }
    }

    /// The first value in a cell that is wrong, and why.
    fn fault<'c>(&self, cell: &'c Cell) -> Option<(&'c CellValue, String)> {
        let (name, field_type) = (&self.name, &self.field.field_type);
        if let Cell::Whole(value) = cell {
            let example = match (&field_type.kind, field_type.is_list()) {
                _ if self.field.key.is_none() && !self.is_str_list => return None,
                (Kind::Option(_), true) => "`None` or `Some([..])`",
                (Kind::Option(_), false) => "`None` or `Some(..)`",
                _ => "a list in square brackets",
            };
            let reason =
                format!("the field `{name}` has the type `{field_type}`; write {example} here");
            return Some((value, reason));
        }
        cell.values().iter().find_map(|value| Some((value, self.fault_of_value(value)?)))
    }

    fn fault_of_value(&self, value: &CellValue) -> Option<String> {
        let (name, value_type) = (&self.name, self.field.field_type.key_type());
        let Some(literal) = &value.literal else {
            return self.is_str_list.then(|| {
                format!("a `StrList` holds string literals; make the type of `{name}` `&[&str]` to use any other expression")
            });
        };
        if value_type.admits(literal) {
            return None;
        }
        let written = value.quoted();
        Some(match (&value_type.kind, &literal.0) {
            (Kind::Integer(..), KeyData::Integer(integer, None)) => {
                let kind = if integer.negative && value_type.to_string().starts_with('u') {
                    "signed"
                } else {
                    "wider"
                };
                format!(
                    "`{written}` does not fit in `{value_type}`; give the field `{name}` a {kind} type"
                )
            }
            _ => format!(
                "the field `{name}` takes `{value_type}`, which `{written}` is not; change the value or the field's type"
            ),
        })
    }
}
