package org.respite.example;

import java.util.List;

/** The invented faculty: what its departments examine, and who studies what. */
final class Catalogue {

    static final int YEARS = 3;

    /**
     * A department and its modules. The first modules of each year are the compulsory ones.
     *
     * @param titlesByYear for each year, the titles separated by semicolons
     */
    record Department(String prefix, String name, List<String> titlesByYear) {

        List<String> titles(int year) {
            return List.of(titlesByYear.get(year - 1).split("; "));
        }
    }

    /**
     * A degree programme. One whose two subjects differ is a joint degree.
     *
     * @param neighbours the departments whose modules its students may take as an outside elective
     */
    record Programme(String major, String minor, int students, List<String> neighbours) {
        String code() {
            return major.equals(minor) ? "BSc " + major : "BSc " + major + "-" + minor;
        }
    }

    static final List<Department> DEPARTMENTS = List.of(
            department("BIO", "Biology",
                    "Cells and Molecules; Genetics and Evolution; Diversity of Life; Human Physiology; "
                            + "Introduction to Ecology; Microbes and Disease",
                    "Molecular Genetics; Biochemistry of Metabolism; Experimental Design; Animal Behaviour; "
                            + "Plant Science; Marine Biology",
                    "Genomics; Evolutionary Theory; Immunology; Conservation Biology; Neuroscience; "
                            + "Developmental Biology; Cancer Biology"),
            department("CHE", "Chemistry",
                    "Atoms and Bonding; Foundations of Organic Chemistry; Energy and Equilibria; "
                            + "Chemistry of Life; Chemical Analysis; Chemistry and the Environment",
                    "Organic Synthesis; Transition Metals; Kinetics and Thermodynamics; Spectroscopy; "
                            + "Polymers; Medicinal Chemistry",
                    "Advanced Organic Chemistry; Organometallics and Catalysis; Quantum Chemistry; "
                            + "Electrochemistry; Solid-State Materials; Drug Discovery; Atmospheric Chemistry"),
            department("CSC", "Computer Science",
                    "Programming; Computer Systems; Discrete Structures; Databases; Web Technologies; "
                            + "Computing and Society",
                    "Algorithms and Data Structures; Operating Systems; Software Engineering; Networks; "
                            + "Artificial Intelligence; Human–Computer Interaction",
                    "Theory of Computation; Distributed Systems; Machine Learning; Compilers; Computer Graphics; "
                            + "Computer Security; Natural Language Processing"),
            department("ECO", "Economics",
                    "Principles of Microeconomics; Principles of Macroeconomics; Quantitative Methods; "
                            + "Economic History; Introduction to Finance; The World Economy",
                    "Intermediate Microeconomics; Intermediate Macroeconomics; Econometrics; Public Economics; "
                            + "Money and Banking; Labour Economics",
                    "Advanced Economic Theory; Applied Econometrics; Game Theory; International Trade; "
                            + "Development Economics; Behavioural Economics; Environmental Economics"),
            department("GEO", "Earth Sciences",
                    "The Dynamic Earth; Rocks and Minerals; Weather and Climate; History of Life; "
                            + "Natural Hazards; Maps and Spatial Data",
                    "Sedimentology; Structural Geology; Geochemistry; Hydrology; Remote Sensing; Oceanography",
                    "Global Tectonics; Climate Change; Volcanology; Applied Geophysics; Glaciers and Ice Sheets; "
                            + "Palaeontology; El Niño and Tropical Climate"),
            department("MAT", "Mathematics",
                    "Calculus; Linear Algebra; Probability; Proof and Number; Geometry; Mathematical Modelling",
                    "Real Analysis; Differential Equations; Statistical Inference; Groups and Rings; "
                            + "Numerical Methods; Complex Functions",
                    "Measure and Integration; Partial Differential Equations; Topology; Stochastic Processes; "
                            + "Fluid Dynamics; Cryptography; Logic and Gödel’s Theorems"),
            department("PHY", "Physics",
                    "Mechanics and Relativity; Electricity and Magnetism; Waves and Optics; Properties of Matter; "
                            + "Introduction to Astronomy; Electronics",
                    "Quantum Mechanics; Electromagnetism; Thermal Physics; Stars and Galaxies; "
                            + "Computational Physics; Medical Physics",
                    "Atomic and Nuclear Physics; Condensed Matter; Particle Physics; Cosmology; Lasers and Photonics; "
                            + "General Relativity; Quantum Information"),
            department("PSY", "Psychology",
                    "Mind and Brain; Social Psychology; Research Methods; Child Development; "
                            + "History of Psychology; Psychology in Everyday Life",
                    "Cognition; Biological Psychology; Statistics for Psychologists; Personality; Perception; "
                            + "Psychology of Language",
                    "Clinical Psychology; Cognitive Neuroscience; Memory; Forensic Psychology; Health Psychology; "
                            + "Judgement and Decision Making; Sleep and Dreaming"));

    static final List<Programme> PROGRAMMES = List.of(
            new Programme("BIO", "BIO", 330, List.of("CHE", "PSY", "GEO")),
            new Programme("CHE", "CHE", 180, List.of("BIO", "PHY", "GEO")),
            new Programme("CSC", "CSC", 360, List.of("MAT", "PSY", "ECO")),
            new Programme("ECO", "ECO", 330, List.of("MAT", "PSY")),
            new Programme("GEO", "GEO", 140, List.of("BIO", "CHE", "PHY")),
            new Programme("MAT", "MAT", 240, List.of("PHY", "CSC", "ECO")),
            new Programme("PHY", "PHY", 190, List.of("MAT", "CSC", "GEO")),
            new Programme("PSY", "PSY", 370, List.of("BIO", "ECO")),
            new Programme("BIO", "CHE", 90, List.of("PSY")),
            new Programme("MAT", "CSC", 75, List.of("PHY")),
            new Programme("ECO", "MAT", 80, List.of("CSC")),
            new Programme("PHY", "MAT", 55, List.of("CSC")),
            new Programme("PSY", "BIO", 60, List.of("CHE")));

    private Catalogue() {
    }

    private static Department department(String prefix, String name, String... titlesByYear) {
        return new Department(prefix, name, List.of(titlesByYear));
    }
}
