const CALL: () = perfect_map::__private::expand!(nonsense);

#[derive(perfect_map::__private::Conditions)]
struct Derive;

fn main() {}
