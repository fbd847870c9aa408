// The part of the `haiku` module that matches patterns.

/// A regular expression, as a tree. The standard library has none, and a test cannot add a dependency.
pub enum Pattern {
    /// One character inside one of these ranges of code points.
    Class(Vec<(u32, u32)>),
    Sequence(Vec<Pattern>),
    Either(Vec<Pattern>),
    Repeat(Box<Pattern>, usize, usize),
    Start,
    End,
    Boundary(bool),
}

/// Whether the pattern is found anywhere in the text.
pub fn is_match(text: &str, pattern: &Pattern) -> bool {
    let text: Vec<char> = text.chars().collect();
    !ends(&text, pattern, (0..=text.len()).collect()).is_empty()
}

/// Where a match can end, given where it can start.
fn ends(text: &[char], pattern: &Pattern, mut at: Vec<usize>) -> Vec<usize> {
    let is_word = |i: usize| {
        let c = text.get(i).unwrap_or(&' ');
        c.is_ascii_alphanumeric() || *c == '_'
    };
    match pattern {
        Pattern::Start => at.retain(|&i| i == 0),
        Pattern::End => at.retain(|&i| i == text.len()),
        Pattern::Boundary(wanted) => {
            let after_word = |i| i > 0 && is_word(i - 1);
            at.retain(|&i| (after_word(i) != is_word(i)) == *wanted);
        }
        Pattern::Class(ranges) => {
            let has = |c| ranges.iter().any(|r| r.0 <= c && c <= r.1);
            at.retain(|&i| i < text.len() && has(text[i] as u32));
            at.iter_mut().for_each(|i| *i += 1);
        }
        Pattern::Sequence(parts) => {
            for part in parts {
                at = ends(text, part, at);
            }
        }
        Pattern::Either(options) => {
            let each = |option| ends(text, option, at.clone());
            at = options.iter().flat_map(each).collect();
        }
        Pattern::Repeat(part, least, most) => {
            for _ in 0..*least {
                at = ends(text, part, at);
            }
            let mut fresh = at.clone();
            for _ in *least..*most {
                fresh = ends(text, part, fresh);
                fresh.retain(|i| !at.contains(i));
                if fresh.is_empty() {
                    break;
                }
                at.extend(&fresh);
            }
        }
    }
    at.sort();
    at.dedup();
    at
}
