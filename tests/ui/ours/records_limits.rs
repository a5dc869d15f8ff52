use perfect_map::perfect_records;

/// Doubles the fields once for each `x`.
macro_rules! wide {
    ([] $($fields:tt)*) => { perfect_records! { struct Wide { $($fields)* } } };
    ([x $($x:tt)*] $($fields:tt)*) => { wide!([$($x)*] $($fields)* $($fields)*); };
}

/// Doubles the rows likewise. Keys that call a function are never taken for the same.
macro_rules! constant {
    ([] $($rows:tt)*) => { perfect_records! { struct Constant { #[key(many)] key: u8 } $($rows)* } };
    ([x $($x:tt)*] $($rows:tt)*) => { constant!([$($x)*] $($rows)* $($rows)*); };
}

wide!([x x x x x x x x x] field: u8,);
constant!([x x x x x x x x x x x x x] (1u8.pow(1)),);

fn main() {}
