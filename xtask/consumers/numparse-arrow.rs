fn main() {
    let text = arrow_array::StringArray::from(vec!["1.5", "x"]);
    let numbers = numparse_arrow::cast(&text, &arrow_schema::DataType::Float64).unwrap();
    assert_eq!(*numbers, arrow_array::Float64Array::from(vec![Some(1.5), None]));
}
