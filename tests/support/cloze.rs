//! A question bank read back by Moodle's rules, with nothing of compito's own code.

use std::collections::BTreeMap;

#[derive(Debug)]
pub struct Question {
    pub category: String,
    pub kind: String,
    /// The HTML of `questiontext`, `generalfeedback` and `graderinfo`, and the plain other elements.
    pub texts: BTreeMap<String, String>,
}

#[derive(Debug)]
pub struct Gap {
    /// The HTML between the gap before and this one.
    pub before: String,
    pub weight: usize,
    pub kind: String,
    /// As they are shown, with whether each is right.
    pub options: Vec<(String, bool)>,
}

/// Checks that each image is embedded beside its text, and is well-formed SVG.
pub fn read(xml: &str) -> Vec<Question> {
    let document = roxmltree::Document::parse(xml).unwrap();
    assert!(document.root_element().has_tag_name("quiz"));
    let (mut category, mut questions) = (String::new(), Vec::new());
    for question in document.root_element().children().filter(|node| node.is_element()) {
        let mut texts = BTreeMap::new();
        for part in question.children().filter(|node| node.is_element()) {
            let text = part.children().find(|node| node.has_tag_name("text")).unwrap_or(part);
            let text = text.text().unwrap_or_default();
            for rest in text.split("@@PLUGINFILE@@/").skip(1) {
                let name = rest.split('"').next();
                let file = part.children().find(|node| node.attribute("name") == name).unwrap();
                let engine = base64::engine::general_purpose::STANDARD;
                let svg = base64::Engine::decode(&engine, file.text().unwrap()).unwrap();
                let svg = roxmltree::Document::parse(str::from_utf8(&svg).unwrap()).unwrap();
                assert!(svg.root_element().has_tag_name(("http://www.w3.org/2000/svg", "svg")));
            }
            texts.insert(part.tag_name().name().to_owned(), text.to_owned());
        }
        match question.attribute("type").unwrap() {
            "category" => category = texts["category"].clone(),
            kind => {
                questions.push(Question { category: category.clone(), kind: kind.into(), texts })
            }
        }
    }
    questions
}

fn decoded(text: &str) -> String {
    text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")
}

/// An answer has one character at least, and ends at the first `~`, `#` or `}` that is not escaped.
fn answer_length(text: &str) -> usize {
    let ends = text.match_indices(['~', '#', '}']).map(|found| found.0);
    let is_escaped = |at: usize| ["\\", "&", "&amp;"].iter().any(|sign| text[..at].ends_with(sign));
    ends.into_iter().find(|&at| at > 0 && !is_escaped(at)).unwrap()
}

impl Question {
    pub fn gaps(&self) -> Vec<Gap> {
        let (mut gaps, mut rest, mut passed) = (Vec::new(), &*self.texts["questiontext"], 0);
        assert!(!rest.contains("{#"));
        while let Some(open) = rest[passed..].find('{').map(|at| passed + at) {
            passed = open + 1;
            let [weight, kind, body] = Vec::from_iter(rest[passed..].splitn(3, ':'))[..] else {
                break;
            };
            if !weight.bytes().all(|byte| byte.is_ascii_digit())
                || !["NUMERICAL", "MULTICHOICE", "MULTIRESPONSE_H", "SHORTANSWER", "SA"]
                    .contains(&kind)
            {
                continue;
            }
            let (before, weight) = (rest[..open].to_owned(), weight.parse().unwrap());
            let mut gap = Gap { before, weight, kind: kind.to_owned(), options: Vec::new() };
            (rest, passed) = (body, 0);
            loop {
                assert!(!rest.starts_with('%'));
                let is_right = rest.starts_with('=');
                rest = &rest[usize::from(is_right)..];
                let (answer, after) = rest.split_at(answer_length(rest));
                let answer = decoded(answer).replace("\\}", "}").replace("\\#", "#");
                assert!(!answer.contains('<') && !after.starts_with('#'), "{answer}");
                gap.options.push((decoded(&answer).replace('\u{2060}', ""), is_right));
                rest = &after[1..];
                if after.starts_with('}') {
                    break;
                }
            }
            gaps.push(gap);
        }
        gaps
    }
}

impl Gap {
    /// The share of its weight that a response earns: the options chosen, or the number typed.
    pub fn grade(&self, response: &[&str]) -> f64 {
        let value = |text: &str| text.split(':').next().unwrap().parse::<f64>().unwrap();
        if self.kind == "NUMERICAL" {
            return f64::from(value(&self.options[0].0) == value(response[0]));
        }
        assert!(self.kind != "MULTICHOICE" || response.len() == 1, "{self:?}");
        let is_right = |chosen: &&&str| {
            self.options.iter().find(|option| option.0 == **chosen).expect(chosen).1
        };
        let hits = response.iter().filter(is_right).count();
        let all = self.options.iter().filter(|option| option.1).count();
        (2 * hits).saturating_sub(response.len()) as f64 / all as f64
    }
}
