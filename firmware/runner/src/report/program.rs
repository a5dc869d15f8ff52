//! The source of one entrant's program on one workload.

use super::answers::{ARGUMENTS, checksum};
use super::entrant::Entrant;
use super::heat::Heat;
use super::key_type::KeyType;
use super::keys::Keys;
use super::workload::{TYPED_CLASS, Task};

/// The whole of its `main.rs`.
pub fn source(heat: Heat) -> String {
    let (name, keys) = (heat.entrant.name(), &heat.workload.keys);
    let key_type = keys.type_name();
    let declaration = if let Keys::Typed(it, _) = keys { it.declaration() } else { None };
    let start = match heat.workload.task {
        Task::Position if heat.entrant == Entrant::Match => format!("r#match! {{ {key_type};"),
        Task::Position if heat.entrant == Entrant::Default && declaration.is_some() => {
            format!("{name}! {{ {key_type}; <{key_type}, u32>")
        }
        Task::Position => format!("{name}! {{ {key_type};"),
        Task::Message(_) => format!("messages_{name}! {{"),
        Task::Command => format!("commands_{name}! {{"),
    };
    let entries = if heat.entrant == Entrant::Baseline { Vec::new() } else { entries(heat) };
    format!(
        "// Written by `cargo xtask firmware report`.\n\n#![no_std]\n#![no_main]\n\n\
         {declaration}#[rustfmt::skip]\nrace::{start}\n{entries}}}\n\nharness::main! {{ {check} }}\n",
        declaration = declaration.unwrap_or_default(),
        entries = entries.iter().map(|entry| format!("    {entry},\n")).collect::<String>(),
        check = check(heat).0,
    )
}

/// The bytes of flash that its queries take.
pub fn query_bytes(heat: Heat) -> usize {
    check(heat).1
}

fn entries(Heat { workload, entrant }: Heat) -> Vec<String> {
    let keys = workload.keys.words().into_iter().zip(workload.keys.literals());
    let entry = |(position, (word, literal)): (usize, (String, String))| match &workload.task {
        Task::Message(texts) => format!("{word}u16 => {:?}", texts[position]),
        Task::Command if entrant == Entrant::Match => {
            let bytes: String = word.bytes().map(|byte| format!("{byte}, ")).collect();
            format!("[{bytes}..] => ({}, {position})", word.len())
        }
        Task::Position | Task::Command => format!("{literal} => {position}"),
    };
    keys.enumerate().map(entry).collect()
}

/// The call of the driver, and the bytes that its queries take.
fn check(Heat { workload, entrant }: Heat) -> (String, usize) {
    let (hits, mut queries) = match entrant {
        Entrant::Baseline if workload.class == TYPED_CLASS => (1, workload.keys.first(2).words()),
        Entrant::Baseline => (1, vec!["1".to_owned(), "2".to_owned()]),
        _ => (workload.keys.count(), workload.queries().map(Keys::words).concat()),
    };
    let with_list = |driver, queries: &[String], size: usize| {
        let call = format!("race::check_{driver}(lookup, &({hits}, &[{}]))", queries.join(", "));
        (call, (queries.len() * size).next_multiple_of(4))
    };
    let (driver, end) = match (&workload.task, &workload.keys) {
        (Task::Message(texts), _) => {
            for (code, text) in queries.iter_mut().zip(texts) {
                *code += &format!(" | {:#x}", checksum(text) << 16);
            }
            return with_list("messages", &queries, size_of::<u32>());
        }
        (_, Keys::Integers(_)) => return with_list("values", &queries, size_of::<u32>()),
        (_, Keys::Typed(KeyType::Service, _)) => ("services", "\n".to_owned()),
        (_, Keys::Typed(it, _)) => {
            return with_list("values", &Keys::Typed(*it, queries).literals(), it.size());
        }
        (Task::Position, _) => ("strings", "\n".to_owned()),
        (Task::Command, _) => ("commands", format!("{ARGUMENTS}\n")),
    };
    let mut lines = queries.join(&end) + &end;
    // Whole words leave the padding of the rest of the image as it would be without them.
    lines += &" ".repeat(lines.len().next_multiple_of(4) - lines.len());
    (format!("race::check_{driver}(lookup, &({hits}, {lines:?}))"), lines.len())
}
