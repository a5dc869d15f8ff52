//! What a user does, through the facade. One binary, so that it links once.

mod advice;
mod borrows;
mod collections;
mod conditions;
mod constants;
mod derives;
mod expansions;
mod folding;
mod forwarding;
mod guards;
mod hygiene;
mod keys;
mod keywords;
mod lexemes;
mod matching;
mod methods;
mod options;
mod oracle;
mod properties;
mod sections;
mod sizes;
mod statistics;
mod structs;
mod surroundings;
mod text_types;
mod values;
