package org.respite.io.internal.columns;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.respite.io.internal.text.Words;

/**
 * The headers that student record systems and people use, parted by spaces, likeliest first. One in lower case is
 * spelt so. {@code STUDENT+ID} is any header, in any language, whose words speak of just those topics, and
 * {@code ~SEATS} any that speaks of that one among others.
 */
public final class Headers {

    static final String STUDENT = "student studentid studentnumber studentno studentnum studentcode studentref emplid "
            + "spridenid sprcode stucode scjcode stuid sid candidate candidateid candidatenumber candidateno "
            + "matriculationnumber matricnumber matricno matric registrationnumber regno rollnumber rollno bannerid "
            + "STUDENT+ID STUDENT "
            + "username userid netid login idnumber pidm id studentemail email emailaddress studentname "
            + "STUDENT+NAME STUDENT+PERSON";
    /** Headers that name an exam less well than a subject with a number does. A CRN is one section of a course. */
    static final String WEAK_EXAM = "crn sfrstcrcrn classnbr courseid crseid coursenumber courseno subjectcode "
            + "subject subjects examname coursename modulename class classes "
            + "EXAM+NAME COURSE+NAME SECTION+ID SECTION";
    static final String SURE_EXAM = "exam examid examcode examno examnumber examination exams examcodes coursecode "
            + "modulecode modcode papercode unitcode course module paper unit moduleid courses coursecodes modules "
            + "modulecodes papers units EXAM+ID EXAM+COURSE+ID EXAM COURSE+ID COURSE";
    static final String EXAM = SURE_EXAM + " " + WEAK_EXAM;
    /** Headers that hold exams only when they are numbered, as in Option 1 and Option 2. */
    static final String NUMBERED_EXAM = "option choice elective core";
    static final String SUBJECT = "subject subjectcode subj subjcode ssbsectsubjcode subjectarea prefix courseprefix";
    static final String NUMBER = "catalognbr catalognumber cataloguenumber catalogno catalog catalogue coursenumber "
            + "courseno coursenum crsenumb ssbsectcrsenumb crse number";
    static final String STATUS = "enrolmentstatus enrollmentstatus registrationstatus regstatus stdntenrlstatus "
            + "enrlstatus sfrstcrrstscode rstscode coursestatus modulestatus status ENROLMENT+STATUS STATUS";
    static final String COHORT = "cohort cohortid cohortname group studentgroup programme program class "
            + "COHORT COHORT+ID COHORT+NAME";
    /** Beside a column of students, only these are head counts: any other is the size of the class. */
    static final String SURE_HEAD_COUNT = "headcount count";
    static final String HEAD_COUNT = SURE_HEAD_COUNT + " studentcount numberofstudents noofstudents numstudents size "
            + "cohortsize groupsize classsize students candidates enrolled enrolment enrollment enrolments number "
            + "COUNT+STUDENT COUNT+STUDENT+ID COUNT";
    static final String TITLE = "examtitle coursetitle moduletitle papertitle examname coursename modulename modname "
            + "coursetitlelong title descr EXAM+NAME COURSE+NAME";
    static final String MINUTES = "minutes mins min durationminutes durationmins durationmin durationinminutes "
            + "lengthminutes examminutes duration examduration length examlength hours hrs durationhours "
            + "durationinhours DURATION EXAM+DURATION";
    static final String DEPARTMENT = "department dept departmentcode deptcode dptcode acadorg school faculty "
            + "DEPARTMENT DEPARTMENT+NAME DEPARTMENT+ID";
    static final String SLOT = "slot slotnumber slotno slotid timeslot period periodnumber SLOT+ID SLOT "
            + "SLOT+TIME";
    static final String SITTING = "sitting session shift";
    static final String PENALTY = "penalty ~PENALTY";
    static final String DATE = "date examdate startdate datetime DATE EXAM+DATE DATE+TIME day DAY DAY+ID "
            + "EXAM+DAY";
    static final String START = "start starttime starts startsat time examtime begin begins begintime from "
            + "START START+TIME TIME EXAM+TIME";
    static final String END = "end endtime ends finish finishtime to until END END+TIME";
    static final String ROOM = "room rooms roomname roomcode roomid venue venues location hall ROOM "
            + "ROOM+NAME ROOM+ID EXAM+ROOM";

    static final String NAME = "name fullname NAME";
    static final String EMAIL = "email emailaddress studentemail staffemail mail correo courriel eposta";
    static final String PROGRAMME = "programme program programmecode programcode programmeofstudy degree major";
    static final String EXTRA_TIME = "extratime additionaltime extendedtime extraminutes extratimeminutes "
            + "extratimepercent tierstemps zusatzzeit restbreaks restbreak";
    static final String NEEDS = "needs need roomneeds";
    static final String UNAVAILABLE = "unavailable unavailability notavailable cannotsit away absent absences CLOSED";

    private static final int LONGEST = 100;
    /** The first is a byte-order mark that a spreadsheet once read as Windows-1252 and then kept. */
    private static final Pattern ASIDES = Pattern.compile(
            "^\u00EF\u00BB\u00BF|\\(.*\\)|\\[.*\\]|^[A-Za-z]\\.(?=\\w)");
    private static final Pattern ORDINAL = Pattern.compile("(?<!\\d)\\d{1,2}(?!\\d)");

    private Headers() {
    }

    static List<String> words(String keys) {
        return Stream.of(keys.split(" ")).filter(key -> !key.isEmpty()).toList();
    }

    /** A header as it is compared, without what stands in brackets or a query's alias, as in A.EMPLID. */
    public static String key(String header) {
        return header.isEmpty() || header.length() > LONGEST ? "" : Words.key(ASIDES.matcher(header).replaceAll(""));
    }

    /** What a header speaks of. With more digits than an ordinal has, it is a code, and speaks of nothing. */
    static Gloss gloss(String header) {
        return Gloss.of(header.length() > LONGEST || Shapes.hasDigit(stem(header)) ? ""
                : ASIDES.matcher(header).replaceAll(""));
    }

    /** Whether a header is what one entry of these lists stands for in other words. */
    static boolean translates(Gloss gloss, String entry) {
        if (entry.startsWith("~")) {
            return gloss.topics().containsAll(Topic.allOf(entry.substring(1)));
        }
        return gloss.whole() && Character.isUpperCase(entry.charAt(0)) && gloss.topics().equals(Topic.allOf(entry));
    }

    /** The key without the number of a repeated column: Course 2 as course. */
    static String stem(String header) {
        return ORDINAL.matcher(key(header)).replaceFirst("");
    }
}
