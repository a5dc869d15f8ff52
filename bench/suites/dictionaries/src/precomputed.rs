//! The table of `precomputed-map`, in its quickest form: hashed by foldhash, with equal values
//! pooled, and returned as bytes with no check for UTF-8.
//!
//! It has no macro. Its code is generated here, so its rebuild leaves out the search for the table.

use std::fs;
use std::hash::{BuildHasher, Hash};
use std::path::Path;

use anyhow::Result;
use foldhash::fast::FixedState;
use precomputed_map::builder::{
    CodeBuilder, MapBuilder, MapOutput, ShortPool, U8SeqWriter, U32SeqWriter,
};

use crate::dictionary::{Dictionary, Kind};

pub const DEPENDENCIES: &str =
    "precomputed-map = '*'\nfoldhash = { version = '0.2', default-features = false }";

const HASHER: &str = "
    struct Fold;
    impl precomputed_map::phf::HashOne for Fold {
        #[inline(always)]
        fn hash_one<T: std::hash::Hash>(seed: u64, key: T) -> u64 {
            std::hash::BuildHasher::hash_one(&foldhash::fast::FixedState::with_seed(seed), key)
        }
    }";

/// The items of the table, and the expression that looks `key` up.
pub fn table(dictionary: &Dictionary, folder: &Path) -> Result<(String, String)> {
    let files = ["table.u8", "table.u32"].map(|name| folder.join(name));
    for stale in files.iter().filter(|file| file.exists()) {
        fs::remove_file(stale)?;
    }
    let [bytes, words] = files;
    let mut bytes = U8SeqWriter::new("Bytes".into(), bytes);
    let mut words = U32SeqWriter::new("Words".into(), words);
    let mut builder = CodeBuilder::new("Table".into(), "Fold".into(), &mut bytes, &mut words);

    let keys = dictionary.entries.iter().map(|(key, _)| key);
    let (map, keys, get) = if dictionary.kind == Kind::Numbers {
        let keys: Vec<u32> = keys.map(|key| key.parse()).collect::<Result<_, _>>()?;
        let map = search(&keys)?;
        let keys = builder.create_u32_seq("Keys".into(), map.reorder(&keys).copied())?;
        (map, keys, "MAP.get(&key)")
    } else {
        let keys: Vec<&[u8]> = keys.map(String::as_bytes).collect();
        let map = search(&keys)?;
        let keys = builder.create_bytes_keys("Keys".into(), &map, map.reorder(&keys))?;
        (map, keys, "MAP.get(key.as_bytes())")
    };

    let mut pool = ShortPool::new("Pooled".into());
    let mut ids = Vec::new();
    for (_, texts) in map.reorder(&dictionary.entries) {
        ids.push(pool.insert_cow(encode(dictionary.kind, texts)?.into()));
    }
    let values = builder.create_short_id_seq("Values".into(), &pool, ids.into_iter())?;
    let pairs = builder.create_pair(keys, values);
    map.create_map("MAP".into(), pairs, &mut builder)?;

    let mut code = Vec::from(HASHER);
    pool.codegen(&mut builder, &mut code)?;
    builder.codegen(&mut code)?;
    bytes.codegen(&mut code)?;
    words.codegen(&mut code)?;
    // As generated, the bytes are a `const`, which the program links twice. The library's form for
    // aligned data is a `static`.
    let code = String::from_utf8(code)?.replace("Bytes: &[u8;", "Bytes: &[u8 align u8;");
    Ok((code, get.into()))
}

/// The code that passes each text of `value` to `f`. It undoes [`encode`].
pub fn read(kind: Kind) -> &'static str {
    match kind {
        Kind::Lists => {
            "let mut value = value;
            while let [len, rest @ ..] = value {
                let (text, rest) = rest.split_at(usize::from(*len));
                f(text);
                value = rest;
            }"
        }
        Kind::Words | Kind::Numbers => "f(value)",
    }
}

/// The library has no lists, so each text of one follows a byte with its length.
fn encode(kind: Kind, texts: &[String]) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    for text in texts {
        if kind == Kind::Lists {
            bytes.push(text.len().try_into()?);
        }
        bytes.extend(text.bytes());
    }
    Ok(bytes)
}

fn search<K: Hash>(keys: &[K]) -> Result<MapOutput> {
    let hash = |seed, key: &K| FixedState::with_seed(seed).hash_one(key);
    Ok(MapBuilder::new().set_seed(1).set_hash(&hash).build(keys)?)
}
