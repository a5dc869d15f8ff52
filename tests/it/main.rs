//! What a user does, through the facade. One binary, so that it links once.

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
mod matching;
mod methods;
mod options;
mod oracle;
mod properties;
mod sizes;
mod statistics;
mod values;
