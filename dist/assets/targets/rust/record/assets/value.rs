//! A value that was looked at, and its form in an observation.

use std::collections::hash_map::DefaultHasher;
use std::hash::{Hash, Hasher};

#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Value {
    Nothing,
    Boolean(bool),
    Integer(String),
    Float(String),
    Text(String),
    Bytes(Vec<u8>),
    /// A `list`, a `tuple` or a `set`.
    Items(&'static str, Vec<Value>),
    Map(Vec<(Value, Value)>),
    /// A variant or a tuple struct: its name, its file and what it holds.
    Name(&'static str, &'static str, Vec<Value>),
    Code(String),
    Object(Object),
    /// A type's name, and a number that may tell two of its values apart.
    Opaque(&'static str, u64),
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Object {
    pub name: &'static str,
    pub file: &'static str,
    /// Values move, so an address would not do: this is a hash of all the fields, the private ones too.
    pub id: u64,
    pub fields: Vec<(&'static str, Value)>,
    pub is_literal: bool,
    pub display: Option<String>,
}

impl Hash for Object {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.id.hash(hasher);
    }
}

impl Value {
    pub fn is_unit(&self) -> bool {
        matches!(self, Value::Items("tuple", items) if items.is_empty())
    }

    /// Such as a stream or a callback, and not plain data that is only too large.
    pub fn is_foreign(&self) -> bool {
        matches!(self, Value::Opaque(_, 0))
    }

    pub fn json(&self) -> String {
        let tagged = |tag: &str, rest: String| format!(r#"{{"t":"{tag}",{rest}}}"#);
        match self {
            Value::Nothing => "null".into(),
            Value::Boolean(value) => value.to_string(),
            Value::Integer(digits) => tagged("int", format!(r#""v":"{digits}""#)),
            Value::Float(digits) => tagged("float", format!(r#""v":"{digits}""#)),
            Value::Text(text) => quote(text),
            Value::Bytes(bytes) => {
                let hex: String = bytes.iter().map(|byte| format!("{byte:02x}")).collect();
                tagged("bytes", format!(r#""hex":"{hex}""#))
            }
            Value::Items(tag, items) => tagged(tag, format!(r#""items":{}"#, array(items))),
            Value::Map(entries) => {
                let pairs = join(entries, |(key, value)| format!("[{},{}]", key.json(), value.json()));
                tagged("map", format!(r#""entries":[{pairs}]"#))
            }
            Value::Name(name, file, args) => {
                let mut rest = format!(r#""name":"{name}""#);
                if !file.is_empty() {
                    rest += &format!(r#","file":{}"#, quote(file));
                }
                if !args.is_empty() {
                    rest += &format!(r#","args":{}"#, array(args));
                }
                tagged("name", rest)
            }
            Value::Code(code) => tagged("code", format!(r#""code":{}"#, quote(code))),
            Value::Object(object) => tagged("object", object.json()),
            Value::Opaque(name, _) => tagged("opaque", format!(r#""type":{}"#, quote(name))),
        }
    }
}

impl Object {
    fn json(&self) -> String {
        let Object { name, id, is_literal, .. } = self;
        let file = quote(self.file);
        let fields = join(&self.fields, |(name, value)| format!(r#""{name}":{}"#, value.json()));
        let mut json = format!(r#""type":"{name}","file":{file},"id":"{id:x}","#);
        json += &format!(r#""fields":{{{fields}}},"literal":{is_literal}"#);
        if let Some(text) = &self.display {
            json += &format!(r#","views":{{"to_string":{}}}"#, quote(text));
        }
        json
    }
}

pub fn array(items: &[Value]) -> String {
    format!("[{}]", join(items, Value::json))
}

pub fn join<T>(items: &[T], each: impl Fn(&T) -> String) -> String {
    items.iter().map(each).collect::<Vec<_>>().join(",")
}

pub fn quote(text: &str) -> String {
    let mut json = String::from('"');
    for character in text.chars() {
        match character {
            '"' | '\\' | '\0'..='\x1f' => json += &format!("\\u{:04x}", character as u32),
            _ => json.push(character),
        }
    }
    json + "\""
}

pub fn hash_of(value: &(impl Hash + ?Sized)) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}
