package vdash.source;

/**
 * Accented Latin, Greek and Cyrillic letters, composed and decomposed. The platform's normalizer
 * would do, but the playground's platform has none.
 */
public final class Accents {
  private Accents() {}

  /** Each row is a combining mark, then pairs of a letter and that letter with the mark. */
  private static final String[] ROWS = {
    "\u0300AÀEÈIÌOÒUÙaàeèiìoòuùÜǛüǜNǸnǹĒḔēḕŌṐōṑWẀwẁÂẦâầĂẰăằÊỀêềÔỒôồƠỜơờƯỪưừYỲyỳЕЀИЍеѐиѝ",
    "\u0301AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzźÜǗüǘGǴgǵÅǺåǻÆǼæǽØǾøǿÇḈçḉĒḖēḗÏḮïḯ",
    "\u0301KḰkḱMḾmḿÕṌõṍŌṒōṓPṔpṕŨṸũṹWẂwẃÂẤâấĂẮăắÊẾêếÔỐôốƠỚơớƯỨưứΑΆΕΈΗΉΙΊΟΌΥΎΩΏϊΐαάεέηήιίϋΰοό",
    "\u0301υύωώГЃКЌгѓкќ",
    "\u0302AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷZẐzẑẠẬạậẸỆẹệỌỘọộ",
    "\u0303AÃNÑOÕaãnñoõIĨiĩUŨuũVṼvṽÂẪâẫĂẴăẵEẼeẽÊỄêễÔỖôỗƠỠơỡƯỮưữYỸyỹ",
    "\u0304AĀaāEĒeēIĪiīOŌoōUŪuūÜǕüǖÄǞäǟȦǠȧǡÆǢæǣǪǬǫǭÖȪöȫÕȬõȭȮȰȯȱYȲyȳGḠgḡḶḸḷḹṚṜṛṝ",
    "\u0306AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭȨḜȩḝẠẶạặУЎИЙийуў",
    "\u0307CĊcċEĖeėGĠgġIİZŻzżAȦaȧOȮoȯBḂbḃDḊdḋFḞfḟHḢhḣMṀmṁNṄnṅPṖpṗRṘrṙSṠsṡŚṤśṥŠṦšṧṢṨṣṩTṪtṫWẆ",
    "\u0307wẇXẊxẋYẎyẏſẛ",
    "\u0308AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸHḦhḧÕṎõṏŪṺūṻWẄwẅXẌxẍtẗΙΪΥΫιϊυϋЕЁІЇеёії",
    "\u0309AẢaảÂẨâẩĂẲăẳEẺeẻÊỂêểIỈiỉOỎoỏÔỔôổƠỞơởUỦuủƯỬưửYỶyỷ",
    "\u030AAÅaåUŮuůwẘyẙ",
    "\u030BOŐoőUŰuű",
    "\u030CCČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzžAǍaǎIǏiǐOǑoǒUǓuǔÜǙüǚGǦgǧKǨkǩƷǮʒǯjǰHȞhȟ",
    "\u030FAȀaȁEȄeȅIȈiȉOȌoȍRȐrȑUȔuȕ",
    "\u0311AȂaȃEȆeȇIȊiȋOȎoȏRȒrȓUȖuȗ",
    "\u031BOƠoơUƯuư",
    "\u0323BḄbḅDḌdḍHḤhḥKḲkḳLḶlḷMṂmṃNṆnṇRṚrṛSṢsṣTṬtṭVṾvṿWẈwẉZẒzẓAẠaạEẸeẹIỊiịOỌoọƠỢơợUỤuụƯỰưự",
    "\u0323YỴyỵ",
    "\u0324UṲuṳ",
    "\u0325AḀaḁ",
    "\u0326SȘsșTȚtț",
    "\u0327CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţEȨeȩDḐdḑHḨhḩ",
    "\u0328AĄaąEĘeęIĮiįUŲuųOǪoǫ",
    "\u032DDḒdḓEḘeḙLḼlḽNṊnṋTṰtṱUṶuṷ",
    "\u032EHḪhḫ",
    "\u0330EḚeḛIḬiḭUṴuṵ",
    "\u0331BḆbḇDḎdḏKḴkḵLḺlḻNṈnṉRṞrṟTṮtṯZẔzẕhẖ",
  };

  /** The text with each letter and its marks as one character, where there is one. */
  public static String compose(String text) {
    StringBuilder composed = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      int last = composed.length() - 1;
      char both = last >= 0 && c >= 0x300 && c < 0x370 ? compose(composed.charAt(last), c) : 0;
      if (both == 0) {
        composed.append(c);
      } else {
        composed.setCharAt(last, both);
      }
    }
    return composed.toString();
  }

  private static char compose(char letter, char mark) {
    for (String row : ROWS) {
      for (int at = 1; row.charAt(0) == mark && at < row.length(); at += 2) {
        if (row.charAt(at) == letter) {
          return row.charAt(at + 1);
        }
      }
    }
    return 0;
  }

  /** A letter and its last mark; or the character alone, if it has no mark. */
  public static String decompose(int c) {
    for (String row : ROWS) {
      for (int at = 2; c >= 0xC0 && at < row.length(); at += 2) {
        if (row.charAt(at) == c) {
          return "" + row.charAt(at - 1) + row.charAt(0);
        }
      }
    }
    return new String(Character.toChars(c));
  }
}
