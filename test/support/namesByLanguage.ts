/** Invented lists of common names and places, with the code pages that Excel writes for them. */
export const namesByLanguage: Record<string, [codePages: string[], names: string]> = {
  de: [
    ['windows-1252', 'cp850', 'macroman'],
    'Jürgen Möllering Köln Bärbel Weißkamp Düren Schäfer Straße Günther Lübeck Öhlmann Häußler Jörg Görlitz Käthe René',
  ],
  fr: [
    ['windows-1252', 'cp850', 'macroman'],
    'Hélène François Lefèvre Besançon Jérôme Noël Orléans Cécile Benoît Étienne Béziers Anaïs Thérèse Château Agnès Rémi',
  ],
  es: [
    ['windows-1252', 'cp850', 'macroman'],
    'Muñoz García José María Pérez Cádiz Ibáñez León Jesús Martínez Logroño Álvaro Inés Gómez Málaga Begoña',
  ],
  da: [
    ['windows-1252', 'cp850', 'macroman'],
    'Søren Jørgensen Århus Kjær Møller København Bækgård Næstved Åse Køge Bjørn Østergaard Værløse Lærke Højbjerg Præstø',
  ],
  pl: [
    ['windows-1250', 'cp852'],
    'Łukasz Wiśniewski Kraków Dąbrowski Małgorzata Wójcik Gdańsk Zając Łódź Paweł Woźniak Grażyna Częstochowa Michał Kamiński Jędrzej',
  ],
  cs: [
    ['windows-1250', 'cp852'],
    'Dvořák Jiří Novák Černý Tomáš Plzeň Růžička Zdeněk Šimková Němec Příbram Kučera Veselý Lukáš Žďár Vojtěch',
  ],
  hu: [
    ['windows-1250', 'cp852'],
    'Kovács Győr Tóth László Szűcs Erzsébet Pécs Gergő Szabó Lőrinc Németh József Gödöllő Fülöp Kőszeg Zoltán',
  ],
  hr: [
    ['windows-1250', 'cp852'],
    'Kovačević Horvatić Šibenik Đurđa Marić Željko Varaždin Babić Čakovec Božić Snježana Jurić Poreč Krešimir Dražen Matić',
  ],
  tr: [
    ['windows-1254', 'cp857'],
    'Yılmaz Şahin Çelik Ayşe Öztürk Doğan İzmir Hüseyin Aydın Muğla Gökhan Kılıç Eskişehir Erdoğan Barış Yıldız',
  ],
  lt: [
    ['windows-1257', 'cp775'],
    'Kazlauskienė Šiauliai Žukauskas Rūta Klaipėda Eglė Stankevičius Panevėžys Gražina Kęstutis Jūratė Bērziņš Rīga Jānis Kalniņa Liepāja',
  ],
  ru: [
    ['windows-1251', 'cp866'],
    'Иванов Ольга Москва Петрова Сергей Казань Смирнов Наталья Кузнецов Дмитрий Самара Елена Волков Юрий Тверь Морозова',
  ],
  el: [
    ['windows-1253', 'cp737'],
    'Γιώργος Μαρία Αθήνα Παπαδόπουλος Ελένη Πάτρα Νικολάου Δημήτρης Λάρισα Κώστας Σοφία Βόλος Οικονόμου Ιωάννης Χανιά Βασιλείου',
  ],
}
