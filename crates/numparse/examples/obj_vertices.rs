//! Reads the vertices of a Wavefront OBJ mesh: `cargo run --example obj_vertices FILE`.

use numparse::column::Fields;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let text = std::fs::read_to_string(std::env::args_os().nth(1).ok_or("name an OBJ file")?)?;

    // A vertex is a line such as `v 0.5 -1 2e-3`, and may have a weight or a colour after that.
    let lines = text.lines().map(str::split_ascii_whitespace);
    let vertices = lines.filter_map(|mut words| (words.next()? == "v").then_some(words));
    // A coordinate that is left out is an empty field, and so an error.
    let coordinates = vertices.flat_map(|words| words.chain([""]).take(3));
    let mut values: Vec<f32> = Vec::new();
    Fields::new().parse(coordinates, &mut values)?;

    let vertices = values.chunks_exact(3).map(|xyz| [xyz[0], xyz[1], xyz[2]]);
    let bound = |pick: fn(f32, f32) -> f32| {
        vertices.clone().reduce(|a, b| [0, 1, 2].map(|axis| pick(a[axis], b[axis])))
    };
    let (lowest, highest) = bound(f32::min).zip(bound(f32::max)).ok_or("it has no vertices")?;
    println!("{} vertices, from {lowest:?} to {highest:?}", vertices.len());
    Ok(())
}
