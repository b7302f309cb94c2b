// The labels that a definition may leave to SurveyJS. They are model-translated.

const ENGLISH = [
  'Yes',
  'No',
  'Other',
  'None',
  'Prefer not to say',
  "Don't know",
  'Comment',
  'Preview',
  'Start',
  'Entry',
] as const;

export type UsualWord = (typeof ENGLISH)[number];

const TRANSLATIONS = new Map(
  Object.entries({
    ar: 'نعم|لا|أخرى|لا شيء|أفضل عدم الإجابة|لا أعرف|تعليق|معاينة|ابدأ|إدخال',
    de: 'Ja|Nein|Sonstiges|Nichts davon|Keine Angabe|Weiß nicht|Kommentar|Vorschau|Starten|Eintrag',
    es: 'Sí|No|Otro|Ninguno|Prefiero no decirlo|No lo sé|Comentario|Vista previa|Empezar|Entrada',
    fr: 'Oui|Non|Autre|Aucun|Je préfère ne pas répondre|Je ne sais pas|Commentaire|Aperçu|Commencer|Entrée',
    he: 'כן|לא|אחר|אף אחד|מעדיף/ה לא לענות|לא יודע/ת|הערה|תצוגה מקדימה|התחלה|רשומה',
    hi: 'हाँ|नहीं|अन्य|कोई नहीं|बताना नहीं चाहते|पता नहीं|टिप्पणी|पूर्वावलोकन|शुरू करें|प्रविष्टि',
    id: 'Ya|Tidak|Lainnya|Tidak ada|Memilih tidak menjawab|Tidak tahu|Komentar|Pratinjau|Mulai|Entri',
    it: 'Sì|No|Altro|Nessuno|Preferisco non rispondere|Non so|Commento|Anteprima|Inizia|Voce',
    ja: 'はい|いいえ|その他|該当なし|回答しない|わからない|コメント|確認|開始|項目',
    ko: '예|아니요|기타|해당 없음|답변하지 않음|모름|의견|미리 보기|시작|항목',
    nl: 'Ja|Nee|Anders|Geen|Zeg ik liever niet|Weet ik niet|Opmerking|Overzicht|Beginnen|Item',
    pl: 'Tak|Nie|Inne|Żadne|Wolę nie odpowiadać|Nie wiem|Komentarz|Podgląd|Rozpocznij|Pozycja',
    pt: 'Sim|Não|Outro|Nenhum|Prefiro não dizer|Não sei|Comentário|Revisão|Começar|Item',
    ru: 'Да|Нет|Другое|Ничего из этого|Не хочу отвечать|Не знаю|Комментарий|Просмотр|Начать|Запись',
    sv: 'Ja|Nej|Annat|Inget|Vill inte svara|Vet inte|Kommentar|Granska|Börja|Post',
    tr: 'Evet|Hayır|Diğer|Hiçbiri|Söylemek istemiyorum|Bilmiyorum|Yorum|Önizleme|Başla|Kayıt',
    uk: 'Так|Ні|Інше|Нічого з цього|Не хочу відповідати|Не знаю|Коментар|Перегляд|Почати|Запис',
    vi: 'Có|Không|Khác|Không có|Không muốn trả lời|Không biết|Nhận xét|Xem lại|Bắt đầu|Mục',
    zh: '是|否|其他|以上都不是|不愿回答|不知道|备注|预览|开始|条目',
  }),
);

/** Gives nothing for a language that it lacks. */
export const translateWord = (word: UsualWord, language: string): string | undefined =>
  language === 'en' ? word : TRANSLATIONS.get(language)?.split('|')[ENGLISH.indexOf(word)];
