//! Whole lexers on logos, hashify and `match`, and a floor that takes every word for a name. The
//! build script writes them.

include!(concat!(env!("OUT_DIR"), "/lexers.rs"));
